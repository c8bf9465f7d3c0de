// JPEG XR, JPEG XL, TIFF and DDS, written or read by another program.
#include <map>

#include <fmt/core.h>
#include <glm/gtc/packing.hpp>
#include <glm/packing.hpp>

#include "renderer/image/compare/difference.hpp"
#include "renderer/image/statistics.hpp"
#include "renderer/support/error.hpp"
#include "tests/renderer/image/formats_fixture.hpp"

namespace hdrlab::test {
namespace {

using namespace std::string_literals;

template <typename T>
std::string bytesOf(const T& value) {
    return {reinterpret_cast<const char*>(&value), sizeof(value)};
}

// The picture of the fixture, with each pixel as `pack` gives it.
template <typename Pack>
std::string packedPicture(Pack pack) {
    std::string bytes;
    for (int i = 0; i < 64 * 32; ++i)
        bytes += bytesOf(pack(glm::vec4(i % 64 < 32 && i / 64 < 16 ? kTopLeft : kElsewhere, 1)));
    return bytes;
}

// `changes` are words of the header, by their index.
std::string ddsFile(uint32_t dxgiFormat, const std::string& pixels,
                    const std::map<size_t, uint32_t>& changes = {}) {
    std::array<uint32_t, 37> header{0x20534444, 124, 0x1007, 32, 64};
    header[19] = 32;
    header[20] = 4;
    header[21] = 0x30315844;
    header[32] = dxgiFormat;
    header[33] = 3;
    header[35] = 1;
    for (const auto& [index, word] : changes) header[index] = word;
    return bytesOf(header).substr(0, dxgiFormat != 0 ? 148 : 128) + pixels;
}

void expectErrorWhereverItEnds(const std::string& whole) {
    for (size_t missing = 1; missing < whole.size(); missing += 1 + missing / 8)
        EXPECT_THROW(decodeImage(asBytes(whole).first(whole.size() - missing)), InputError)
            << "less " << missing;
    EXPECT_CONTAINS(inputErrorOf([&] { decodeImage(asBytes(whole).first(whole.size() - 20)); }),
                    "truncated");
}

TEST_F(Formats, DdsInEachBackbufferFormat) {
    const auto expectRead = [](const std::string& file, double tolerance) {
        expectPicture(decodeImage(asBytes(file), kAsStored), kTopLeft, kElsewhere, tolerance);
    };
    const std::string halves = packedPicture(glm::packHalf4x16);
    const std::string bgra = packedPicture([](glm::vec4 v) {
        return glm::packUnorm4x8({v.b, v.g, v.r, v.a});
    });
    expectRead(ddsFile(2, packedPicture([](glm::vec4 v) { return v; })), 0);
    expectRead(ddsFile(10, halves), 0.0005);
    expectRead(ddsFile(0, halves, {{21, 113}}), 0.0005);
    expectRead(ddsFile(11, packedPicture(glm::packUnorm4x16)), 1e-5);
    expectRead(ddsFile(24, packedPicture(glm::packUnorm3x10_1x2)), 0.0005);
    expectRead(ddsFile(26, packedPicture([](glm::vec4 v) { return glm::packF2x11_1x10(v); })),
               0.008);
    expectRead(ddsFile(28, packedPicture(glm::packUnorm4x8)), 1e-6);
    expectRead(ddsFile(87, bgra), 1e-6);

    writeText(folder / "old.dds", ddsFile(0, bgra,
                                          {{20, 0x41},
                                           {21, 0},
                                           {22, 32},
                                           {23, 0xff0000},
                                           {24, 0xff00},
                                           {25, 0xff},
                                           {26, 0xff000000}}));
    runTool({"ffmpeg", "-v", "error", "-i", folder / "old.dds", folder / "old.png"});
    EXPECT_EQ(
        measureDifference(readImage(folder / "old.dds"), readImage(folder / "old.png"), 1).max, 0);

    EXPECT_CONTAINS(warningsOf(decodeImage(asBytes(ddsFile(10, halves + halves, {{35, 2}})))),
                    "several faces or slices");
    EXPECT_CONTAINS(inputErrorOf([] { decodeImage(asBytes(ddsFile(95, ""))); }),
                    "BC6H block compression are not supported");
    EXPECT_CONTAINS(inputErrorOf([] { decodeImage(asBytes(ddsFile(77, ""))); }), "BC3 block");
    expectErrorWhereverItEnds(ddsFile(10, halves));
}

TEST_F(Formats, ABackbuffersAlphaDimsNothing) {
    const std::string pixels = packedPicture([](glm::vec4 v) {
        return glm::packHalf4x16({v.r, v.g, v.b, 0.25f});
    });
    const Image unknown = flattened(decodeImage(asBytes(ddsFile(10, pixels))));
    expectPicture(unknown, kTopLeft, kElsewhere, 0.0005);
    EXPECT_CONTAINS(warningsOf(unknown), "its alpha is not applied");
    expectPicture(flattened(decodeImage(asBytes(ddsFile(10, pixels, {{36, 1}})))), kTopLeft / 4.0f,
                  kElsewhere / 4.0f, 0.0005);
}

TEST_F(Formats, TiffInEachDepthAndLayout) {
    SKIP_WITHOUT_FORMAT("TIFF");
    const Words half{"--attrib", "tiff:half", "1", "-d", "half"};
    for (const auto& [steps, tolerance] : std::initializer_list<std::pair<Words, double>>{
             {{"-d", "float", "--compression", "zip"}, 0},
             {half + Words{"--compression", "lzw"}, 0.0005},
             {{"-d", "uint16", "--tile", "48", "16"}, 1e-5},
             {{"-d", "uint8", "--planarconfig", "separate", "--attrib", "tiff:RowsPerStrip", "5"},
              1e-6},
             {{"-d", "float", "--attrib", "tiff:bigtiff", "1", "--ch", "R,G,B,A=1.0"}, 0}}) {
        SCOPED_TRACE(testing::PrintToString(steps));
        expectPicture(readImage(oiio(steps, "a.tif"), kAsStored), kTopLeft, kElsewhere, tolerance);
    }
    EXPECT_CONTAINS(readImage(oiio(half, "a.tif")).description, "half-float TIFF, linear");
    expectPicture(readImage(oiio({"--ch", "R", "-d", "uint16"}, "grey.tif")), decodedSrgb(V(0.8f)),
                  decodedSrgb(V(0.2f)), 1e-4);
    EXPECT_EQ(readImage(oiio({"--orientation", "6"}, "turned.tif")).pixels.at(31, 0), kTopLeft);
    EXPECT_CONTAINS(warningsOf(readImage(oiio({"--dup", "--siappend"}, "pages.tif"))),
                    "several pages");
    EXPECT_CONTAINS(errorOf(oiio({"-d", "double"}, "a.tif")), "64-bit floats are not supported");
    EXPECT_CONTAINS(errorOf(ffmpeg({"-pix_fmt", "yuv444p"}, "yuv.tif")), "YCbCr are not supported");
    expectErrorWhereverItEnds(readText(oiio({}, "a.tif")));
}

TEST_F(Formats, PremultipliedCodesAreDividedBeforeTheirCurve) {
    SKIP_WITHOUT_FORMAT("TIFF");
    const Image image =
        readImage(oiio({"--ch", "R,G,B,A=0.5", "--premult", "-d", "uint16"}, "a.tif"));
    expectPicture(flattened(image), decodedSrgb(kTopLeft) / 2.0, decodedSrgb(kElsewhere) / 2.0,
                  1e-4);
}

TEST_F(Formats, JpegXlKeepsOrNamesWhatItsSourceHad) {
    SKIP_WITHOUT_FORMAT("JPEG XL");
    SKIP_WITHOUT("cjxl");
    runTool({"cjxl", caseFile("gainmap.jpg"), folder / "a.jxl"});
    EXPECT_NEAR(nitsOf(readImage(folder / "a.jxl"), 56, 8), 1624, 1);

    const auto gamma = [](double signal) { return std::pow(signal, 2.2) * (0.8 + 0.2 * signal); };
    runTool({"cjxl",
             pngWith({{"iCCP", iccChunk(profileWith(kRec2020, gamma, "ITUR_2100_PQ_FULL"))}}),
             folder / "b.jxl", "-d", "1"});
    EXPECT_CONTAINS(warningsOf(readImage(folder / "b.jxl")), "its nits are likely wrong");
}

TEST_F(Formats, JpegXlIntegersHaveNoRingingBeyondTheirRange) {
    SKIP_WITHOUT_FORMAT("JPEG XL");
    const Statistics srgb = statisticsOf(readImage(caseFile("sdr-lossy.jxl")));
    EXPECT_NEAR(srgb.maxCll, 203, 0.01);
    EXPECT_EQ(srgb.gamutPercent[0], 100);
    EXPECT_NEAR(srgb.meanNits, statisticsOf(readImage(caseFile("sdr-lossy-djxl.png"))).meanNits,
                0.1);
    EXPECT_EQ(runHdrlab({"compare", caseFile("sdr-lossy.jxl"), caseFile("sdr-lossy-djxl.png"),
                         "--allow-percent", "0.5"})
                  .status,
              0)
        << "another version of libjxl may round a few pixels the other way";

    // The same codes in a wider gamut, which only a profile describes.
    SKIP_WITHOUT("cjxl");
    const std::string png = readText(caseFile("sdr-lossy-djxl.png"));
    const auto curve = [](double signal) { return std::pow(signal, 2.2) * (0.8 + 0.2 * signal); };
    writeText(folder / "p3.png", pngWithChunks(png, {{"iCCP", iccChunk(profileWith(kP3, curve))}}));
    runTool({"cjxl", folder / "p3.png", folder / "p3.jxl", "-d", "2", "-e", "3"});
    const Statistics p3 = statisticsOf(readImage(folder / "p3.jxl"));
    EXPECT_LT(p3.maxCll, 203.1);
    EXPECT_GT(p3.gamutPercent[1], 10);
    EXPECT_EQ(p3.gamutPercent[2] + p3.gamutPercent[3], 0);
}

TEST_F(Formats, FloatsAboveOneSurviveALinearProfile) {
    SKIP_WITHOUT_FORMAT("TIFF");
    const auto read = [&](const std::string& profile) {
        writeText(folder / "a.icc", profile);
        return readImage(
            oiio({"--mulc", "10", "--iccread", folder / "a.icc", "-d", "float"}, "a.tif"));
    };
    const Image linear = read(profileWith(kRec2020, [](double signal) { return signal; }));
    EXPECT_EQ(linear.space.primaries, kRec2020);
    EXPECT_EQ(linear.pixels.at(0, 0).r, 8);
    EXPECT_CONTAINS(warningsOf(read(p3Profile())), "values outside 0 to 1");
}

TEST_F(Formats, JpegXlInPqHlgLinearAndSdr) {
    SKIP_WITHOUT_FORMAT("JPEG XL");
    SKIP_WITHOUT("cjxl");
    const std::string signal = ffmpeg({"-pix_fmt", "rgb48be"}, "a.ppm");
    const auto encoded = [&](const std::string& space, const Words& flags) {
        runTool(Words{"cjxl", signal, folder / "a.jxl", "-e", "3", "-x",
                      "color_space=RGB_D65_" + space} +
                flags);
        return readImage(folder / "a.jxl");
    };
    // A lossy file holds XYB, which libjxl turns back into the tagged space.
    for (const auto& [distance, tolerance] : {std::pair{"0", 1e-3}, {"0.1", 0.03}}) {
        for (const auto& [space, red] : {std::pair{"202_Rel_PeQ", reference::nitsOfPq(0.8)},
                                         {"202_Rel_HLG", 217.247},
                                         {"SRG_Rel_Lin", 0.8},
                                         {"DCI_Rel_SRG", reference::lightOfSrgb(0.8)}}) {
            const Image image = encoded(space, {"-d", distance});
            EXPECT_NEAR(image.pixels.at(8, 6).r, red, red * tolerance) << space << " " << distance;
            EXPECT_EQ(image.space.primaries,
                      space[0] == '2' ? kRec2020 : (space[0] == 'D' ? kP3 : kRec709));
            EXPECT_EQ(image.space.nitsOfOne.has_value(), space[0] == '2') << space;
            EXPECT_EQ(image.notes(), Words{}) << space;
        }
    }
    EXPECT_EQ(encoded("SRG_Rel_Lin", {"-d", "0", "--intensity_target=1000"}).space.nitsOfOne, 1000);
    expectErrorWhereverItEnds(readText(folder / "a.jxl"));
}

TEST_F(Formats, JpegXrInHalfFloatAndTenBits) {
    SKIP_WITHOUT_FORMAT("JPEG XR");
    SKIP_WITHOUT("JxrEncApp");
    const auto encoded = [&](const std::string& input, const Words& flags) {
        runTool(Words{"JxrEncApp", "-i", input, "-o", folder / "a.jxr"} + flags);
        return readImage(folder / "a.jxr");
    };
    const Words plain{"--mulc",
                      "10",
                      "--ch",
                      "R,G,B,A=1.0",
                      "--compression",
                      "none",
                      "--attrib",
                      "oiio:UnassociatedAlpha",
                      "1"};
    const std::string floats = oiio(plain + Words{"-d", "float"}, "float.tif");
    for (const Image& image :
         {encoded(oiio(plain + Words{"--attrib", "tiff:half", "1", "-d", "half"}, "half.tif"),
                  {"-c", "25", "-a", "3"}),
          encoded(floats, {"-c", "28", "-a", "2"})}) {
        expectPicture(image, kTopLeft * 10.0f, kElsewhere * 10.0f, 0.002);
        EXPECT_EQ(image.space.nitsOfOne, 80);
        EXPECT_TRUE(image.alpha.exists() && image.alpha.isEverywhere(1));
    }
    expectErrorWhereverItEnds(readText(folder / "a.jxr"));

    // JxrEncApp takes 10 bits from a TIFF of its own kind, with each pixel packed as WIC packs it.
    std::string tiff = "II*\0"s + bytesOf(8200) + packedPicture([](glm::vec4 v) {
                           return glm::packUnorm3x10_1x2({v.b, v.g, v.r, 0});
                       }) +
                       "\x09\0"s;
    for (const glm::ivec2 tag : {glm::ivec2(256, 64),
                                 {257, 32},
                                 {258, 10},
                                 {259, 1},
                                 {262, 2},
                                 {273, 8},
                                 {277, 3},
                                 {278, 32},
                                 {279, 8192}})
        tiff += bytesOf(glm::ivec3(tag.x | (3 << 16), 1, tag.y));
    writeText(folder / "deep.tif", tiff + bytesOf(0));
    const Image deep = encoded(folder / "deep.tif", {"-c", "31"});
    EXPECT_NEAR(deep.pixels.at(0, 0).r, reference::nitsOfPq(818 / 1023.0), 0.5);
    EXPECT_NEAR(deep.pixels.at(0, 0).b, reference::nitsOfPq(409 / 1023.0), 0.05);
    EXPECT_CONTAINS(deep.assumption, "assumed PQ with Rec.2020");
}

TEST_F(Formats, JpegXrInEveryOrientation) {
    SKIP_WITHOUT_FORMAT("JPEG XR");
    SKIP_WITHOUT("JxrEncApp");
    runTool({"JxrEncApp", "-i", oiio({"-d", "uint8", "--compression", "none"}, "a.tif"), "-o",
             folder / "a.jxr", "-c", "9"});
    std::string file = readText(folder / "a.jxr");
    const size_t transformation = file.find("\x02\xbc\x04\x00"s) + 8;
    // JxrDecApp's help gives the codes' meaning: a quarter turn clockwise, and then the flips.
    std::vector<Words> steps(8, {"-d", "uint8"});
    for (size_t code = 0; code < 8; ++code) {
        if ((code & 4) != 0) steps[code].emplace_back("--rotate90");
        if ((code & 2) != 0) steps[code].emplace_back("--flop");
        if ((code & 1) != 0) steps[code].emplace_back("--flip");
    }
    const Words turned = oiioEach(steps, ".png");
    for (size_t code = 0; code < 8; ++code) {
        file[transformation] = static_cast<char>(code);
        const Image expected = readImage(turned[code], kAsStored);
        const Image image = decodeImage(asBytes(file), kAsStored);
        EXPECT_EQ(image.pixels.size(), expected.pixels.size()) << code;
        EXPECT_TRUE(std::ranges::equal(image.pixels.all(), expected.pixels.all())) << code;
    }
}

TEST(JpegXr, DamageThatCrashesItsLibraryIsAnError) {
    SKIP_WITHOUT_FORMAT("JPEG XR");
    std::string file = readText(caseFile("scrgb.jxr"));
    file[file.find("\x02\xbc\x04\x00"s) + 8] =
        99;  // jxrlib asserts that the orientation is under 8.
    EXPECT_CONTAINS(inputErrorOf([&] { decodeImage(asBytes(file)); }), "damaged");
}

TEST_F(Formats, PublicFilesMatchTheirOwnDecoders) {
    SKIP_WITHOUT_CORPUS();
    SKIP_WITHOUT_FORMAT("JPEG XR");
    SKIP_WITHOUT_FORMAT("JPEG XL");
    SKIP_WITHOUT("JxrDecApp");
    SKIP_WITHOUT("djxl");
    const auto expectSame = [&](const std::string& path, const std::string& decoded,
                                const Words& steps) {
        runTool(Words{"oiiotool", "--no-autopremult", decoded} + steps +
                Words{"-d", "float", "-o", folder / "theirs.exr"});
        const Image ours = readImage(path, kAsStored);
        const Image theirs = readImage(folder / "theirs.exr");
        ASSERT_EQ(ours.pixels.size(), theirs.pixels.size());
        for (size_t i = 0; i < ours.pixels.all().size(); ++i)
            ASSERT_TRUE(isNear(ours.pixels.all()[i], theirs.pixels.all()[i], 2e-5)) << path;
    };
    for (const char* name : {"HdrRuler", "HdrScene", "HdrWithIcc"}) {
        const std::string path = corpusFile(fmt::format("../cases/public/Jxr_{}.jxr", name));
        runTool({"JxrDecApp", "-i", path, "-o", folder / "theirs.tif"});
        expectSame(path, folder / "theirs.tif", {"--ch", "0,1,2", "--chnames", "R,G,B"});
    }
    runTool({"djxl", corpusFile("../cases/public/pq_gradient.jxl"), folder / "theirs.pgm"});
    expectSame(corpusFile("../cases/public/pq_gradient.jxl"), folder / "theirs.pgm", {});
}

TEST(LeftOutFormats, AreNamedByVersionAndWhenSuchAFileIsGiven) {
    EXPECT_CONTAINS(runTool({builtFile("tests/hdrlab_lean"), "--version"}),
                    "Reads EXR, Radiance, PFM, PNG, JPEG, DDS, BMP, PNM and TGA.\nLeft out of this "
                    "build: AVIF, "
                    "JPEG XL, JPEG XR and TIFF.");
    for (const auto& [file, name] : {std::pair{"crop-16x16.avif", "AVIF"},
                                     {"pq.jxl", "JPEG XL"},
                                     {"scrgb.jxr", "JPEG XR"},
                                     {"scrgb.tif", "TIFF"}}) {
        const Outcome outcome = run({builtFile("tests/hdrlab_lean"), "analyze", caseFile(file)});
        EXPECT_EQ(outcome.status, 2);
        EXPECT_CONTAINS(outcome.err, name + " was left out of this build"s);
    }
}

}  // namespace
}  // namespace hdrlab::test
