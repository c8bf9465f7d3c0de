// A part that bears on the picture and is not applied is listed, with a hash of its content.
#include "tests/renderer/image/formats_fixture.hpp"

namespace hdrlab::test {
namespace {

using namespace std::string_literals;

UnappliedParts unappliedOf(const std::string& file) {
    const Image image = decodeImage(asBytes(file));
    EXPECT_GE(image.warnings.size(), image.unapplied.size());
    return image.unapplied;
}

// `other` differs from `file` in that part, and `alike` in something else.
void expectTold(const std::string& part, const std::string& file, const std::string& other,
                const std::string& alike = "") {
    SCOPED_TRACE(part);
    UnappliedParts parts = unappliedOf(file);
    UnappliedParts others = unappliedOf(other);
    ASSERT_TRUE(parts.contains(part) && others.contains(part));
    EXPECT_NE(parts[part], others[part]);
    EXPECT_EQ(parts, unappliedOf(alike.empty() ? file : alike));
}

TEST(Unapplied, OrdinaryFilesHaveNone) {
    for (const char* name : {"pq-ref.png", "pq-icc-cicp.jpg", "gainmap.jpg", "exif-rotated.png",
                             "freeimage-exposure0.hdr"})
        EXPECT_EQ(readImage(caseFile(name)).unapplied, UnappliedParts{}) << name;
    if (!leftOutFormats().empty()) GTEST_SKIP() << "a format is left out of this build";
    for (const char* name : {"crop-16x16.avif", "pq.jxl", "scrgb.jxr", "scrgb.tif"})
        EXPECT_EQ(readImage(caseFile(name)).unapplied, UnappliedParts{}) << name;
}

TEST(Unapplied, InPng) {
    const std::string png = readText(caseFile("pq-ref.png"));
    const auto expectChunkTold = [&](const std::string& part, const std::string& type,
                                     const std::string& data, const std::string& otherData) {
        expectTold(part, pngWithChunks(png, {{type, data}}),
                   pngWithChunks(png, {{type, otherData}}),
                   pngWithChunks(png, {{"tEXt", "Creation Time\0today"s}, {type, data}}));
    };
    expectChunkTold("iCCP chunk", "iCCP", iccChunk(std::string(200, 'x')),
                    iccChunk(std::string(200, 'y')));
    expectChunkTold("gAMA chunk", "gAMA", "12", "13");
    expectChunkTold("tRNS chunk", "tRNS", "1", "2");
    expectChunkTold("CICP matrix", "cICP", "\x09\x10\x09\x01", "\x09\x10\x01\x01");
    expectChunkTold("pixel aspect", "pHYs", bigEndian32(1) + bigEndian32(500) + "\1",
                    bigEndian32(1) + bigEndian32(600) + "\1");
    expectChunkTold("XMP orientation", "tEXt", "XML:com.adobe.xmp\0tiff:Orientation='6'"s,
                    "XML:com.adobe.xmp\0tiff:Orientation='8'"s);
    const std::string animation = pngWithChunks(png, {{"acTL", bigEndian32(2) + bigEndian32(0)}});
    const auto withFrame = [&](const char* frame) {
        return std::string(animation).insert(animation.size() - 12, pngChunk("fdAT", frame));
    };
    expectTold("set of further frames", withFrame("black"), withFrame("white"));
}

TEST(Unapplied, InJpeg) {
    const std::string jpeg = readText(caseFile("gainmap.jpg"));
    const std::string flat = readText(caseFile("gainmap-flat.jpg"));
    const auto dated = [](std::string file) {
        return file.insert(2, jpegSegment('\xfe', "today"));
    };
    const auto ofVersion = [](const std::string& file, const std::string& version) {
        return replacedIn(file, "Version=\"1.0", "Version=\"" + version);
    };
    expectTold("gain map", ofVersion(jpeg, "2.0"), ofVersion(flat, "2.0"),
               dated(ofVersion(jpeg, "2.0")));
    expectTold("gain map", ofVersion(jpeg, "2.0"), ofVersion(jpeg, "3.0"));

    const std::string plain = readText(caseFile("pq-icc-cicp.jpg"));
    expectTold("set of further pictures", plain + plain, plain + dated(plain),
               dated(plain) + plain);
    const auto extended = [&](const std::string& residual) {
        return std::string(plain).insert(
            2, jpegSegment('\xeb', "JP RESI") + jpegSegment('\xeb', "JP" + residual));
    };
    expectTold("JPEG XT extension", extended("1"), extended("2"), dated(extended("1")));
}

TEST(Unapplied, InRadianceAndPfm) {
    const auto radiance = [](const std::string& line, const std::string& rest = "") {
        return "#?RADIANCE\n" + line + "\n\n-Y 1 +X 1\n\x80\x80\x80\x81" + rest;
    };
    expectTold("GAMMA line", radiance("GAMMA=2"), radiance("GAMMA=3"), radiance("#\nGAMMA=2"));
    expectTold("PRIMARIES line", radiance("PRIMARIES=1"), radiance("PRIMARIES=2"));
    expectTold("data after the last row", radiance("#", "1234"), radiance("#", "1235"));
    expectTold("scale factor", "Pf\n1 1\n-4\n1234", "Pf\n1 1\n-5\n1234", "Pf\n1 1\n4\n4321");
    const std::string frame = "Pf\n1 1\n-1\n";
    expectTold("set of further frames", frame + "1234" + frame + "1234",
               frame + "1234" + frame + "1235");
}

TEST(Unapplied, InJpegXlAndJpegXr) {
    SKIP_WITHOUT_FORMAT("JPEG XL");
    const std::string jxl = readText(caseFile("scrgb-float.jxl"));
    expectTold("gain map", jxl + isoBox("jhgm", "1"), jxl + isoBox("jhgm", "2"),
               jxl + isoBox("xml ", "today") + isoBox("jhgm", "1"));
    expectTold("gain map", jxl + isoBox("brob", "jhgm1"), jxl + bigEndian32(0) + "jhgm2");

    SKIP_WITHOUT_FORMAT("JPEG XR");
    const auto withNext = [](char offset) {
        std::string jxr = readText(caseFile("scrgb.jxr"));
        const size_t directory = asBytes(jxr)[4];
        jxr[directory + 2 + size_t{12} * asBytes(jxr)[directory]] = offset;
        return jxr;
    };
    expectTold("set of further frames", withNext(1), withNext(2));
}

TEST(Unapplied, InTiff) {
    SKIP_WITHOUT_FORMAT("TIFF");
    const auto withTable = [](const char* pixels, int value) {
        return tiffWith(pixels, {{301, std::vector<int>(256, value)}});
    };
    expectTold("TransferFunction table", withTable("abcd", 1), withTable("abcd", 2),
               withTable("dcba", 1));
    EXPECT_EQ(decodeImage(asBytes(withTable("abcd", 1)), {Transfer::srgb}).unapplied,
              UnappliedParts{});
    expectTold("ReferenceBlackWhite", tiffWith("abcd", {{532, {16, 235, 16, 235, 16, 235}}}),
               tiffWith("abcd", {{532, {16, 240, 16, 240, 16, 240}}}));
    // A SubIFD's offset must be a LONG.
    const auto withSubPage = [](int offset) {
        return replacedIn(tiffWith("abcd", {{330, {offset}}}), "\1\x4a\0\3"s, "\1\x4a\0\4"s);
    };
    expectTold("set of further pages", withSubPage(8), withSubPage(9));
    const auto withChannels = [](const char* pixels) {
        return tiffWith(pixels, {{277, {3}}, {338, {2, 0}}});
    };
    expectTold("set of further channels", withChannels("aa1bb2cc3dd4"),
               withChannels("aa1bb2cc3dd5"), withChannels("xx1bb2cc3dd4"));
}

TEST_F(Formats, UnappliedPagesAndValuesOfTiff) {
    SKIP_WITHOUT_FORMAT("TIFF");
    writeText(folder / "a.icc", p3Profile());
    const auto pages = [](const char* gain) {
        return Words{"--attrib", "DateTime", "2020:01:01 00:00:00", "--dup",
                     "--mulc",   gain,       "--siappend"};
    };
    const auto bright = [&](const char* gain) {
        return Words{"--mulc", gain, "--iccread", folder / "a.icc"};
    };
    const Words files = oiioEach({pages("2"), pages("3"), bright("10"), bright("20")}, ".tif");
    const std::string first = readText(files[0]);
    std::string later = first;
    while (contains(later, "2020:01")) later = replacedIn(later, "2020:01", "2021:01");
    expectTold("set of further pages", first, readText(files[1]), later);
    expectTold("set of values outside 0 to 1", readText(files[2]), readText(files[3]));
}

TEST_F(Formats, UnappliedFramesOfJpegXlAndAvif) {
    const auto animation = [&](const std::string& later, const std::string& name) {
        // Otherwise a new ffmpeg tags a PNG's colours as unspecified, which cjxl refuses.
        const std::string tags = "setparams=color_primaries=bt709:color_trc=iec61966-2-1,";
        return ffmpeg({"-vf", tags + "format=rgb24,tpad=stop=1:color=" + later, "-cpu-used", "8"},
                      later + name);
    };
    SKIP_WITHOUT_FORMAT("AVIF");
    expectTold("set of further frames", readText(animation("red", ".avif")),
               readText(animation("blue", ".avif")));
    SKIP_WITHOUT_FORMAT("JPEG XL");
    SKIP_WITHOUT("cjxl");
    for (const std::string later : {"red", "blue"})
        runTool({"cjxl", animation(later, ".apng"), folder / (later + ".jxl"), "-e", "1"});
    expectTold("set of further frames", readText(folder / "red.jxl"),
               readText(folder / "blue.jxl"));
}

TEST_F(Formats, UnappliedTagsOfJpegXl) {
    SKIP_WITHOUT_FORMAT("JPEG XL");
    SKIP_WITHOUT("cjxl");
    const auto encoded = [&](const std::string& input, const Words& flags) {
        runTool(Words{"cjxl", input, folder / "a.jxl"} + flags);
        return readText(folder / "a.jxl");
    };
    writeText(folder / "a.pgm", "P5 1 1 255\nx");
    const auto hlgFor = [&](const std::string& nits) {
        return encoded(folder / "a.pgm", {"-d", "0", "-x", "color_space=Gra_D65_Rel_HLG",
                                          "--intensity_target=" + nits});
    };
    expectTold("intensity target", hlgFor("400"), hlgFor("2000"));

    // A gain map is in the data that rebuilds the JPEG.
    const auto spoilt = [&](const char* name) {
        return replacedIn(encoded(caseFile(name), {}), "brob", "skip");
    };
    expectTold("original JPEG", spoilt("gainmap.jpg"), spoilt("gainmap-flat.jpg"));
}

TEST_F(Formats, UnappliedItemsOfAvif) {
    SKIP_WITHOUT_FORMAT("AVIF");
    SKIP_WITHOUT("avifenc");
    writeText(folder / "a.xmp", "<x>made on a Monday</x>");
    // The alpha is an auxiliary image, and its type says what it is.
    const auto encoded = [&](const char* name) {
        runTool(
            {"avifenc", "-s", "10", "--xmp", folder / "a.xmp", caseFile(name), folder / "a.avif"});
        return readText(folder / "a.avif");
    };
    const std::array files{encoded("black-empty.png"), encoded("black-shape.png")};
    const std::string alpha = "urn:mpeg:mpegB:cicp:systems:auxiliary:alpha";
    const auto as = [&](std::string type, size_t file) {
        type.resize(alpha.size());
        return replacedIn(files[file], alpha, type);
    };
    const std::string adobe = "urn:com:photo:aux:hdrgainmap";
    const std::string apple = "urn:com:apple:photo:2020:aux:hdrgainmap";
    const std::string depth = replacedIn(alpha, "alpha", "depth");
    expectTold("gain map", as(adobe, 0), as(adobe, 1),
               replacedIn(as(adobe, 0), "Monday", "Friday"));
    expectTold("gain map", as(apple, 0), as(apple, 1));
    expectTold("set of further channels", as(depth, 0), as(depth, 1));
    EXPECT_CONTAINS(warningsOf(decodeImage(asBytes(as(adobe, 0)))), "Adobe");
    EXPECT_CONTAINS(warningsOf(decodeImage(asBytes(as(apple, 0)))), "Apple");

    const auto cropped = [](char width) {
        std::string file = readText(caseFile("crop-16x16.avif"));
        file[file.find("clap") + 7] = width;
        return file;
    };
    expectTold("crop", cropped(100), cropped(101));
}

}  // namespace
}  // namespace hdrlab::test
