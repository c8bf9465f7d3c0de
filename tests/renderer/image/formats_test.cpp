// Every kind of file that hdrlab reads, made by oiiotool, ffmpeg or the format's own library.
#include <bit>

#include <ImfRgbaFile.h>
#include <fmt/core.h>

#include "renderer/support/error.hpp"
#include "tests/renderer/image/formats_fixture.hpp"

namespace hdrlab::test {
namespace {

TEST_F(Formats, ExrInEveryCompressionAndTiled) {
    const Words compressions{"none",  "rle", "zips", "zip",  "piz",
                             "pxr24", "b44", "b44a", "dwaa", "dwab"};
    std::vector<Words> steps;
    for (const std::string& compression : compressions)
        steps.push_back({"-d", "half", "--compression", compression});
    const Words paths = oiioEach(steps, ".exr");
    for (std::size_t i = 0; i < paths.size(); ++i) {
        SCOPED_TRACE(compressions[i]);
        expectPicture(readImage(paths[i]), kTopLeft, kElsewhere, 0.01);
    }
    expectPicture(readImage(oiio({"--tile", "16", "16"}, "tiled.exr")), kTopLeft, kElsewhere, 0);
}

TEST_F(Formats, ZipUnpacksAsOpenExrDoes) {
    // Noise does not shrink, so its blocks are stored as they are. PIZ goes through OpenEXR itself.
    for (const char* picture : {"noise:type=uniform:min=-9:max=9", "checker:width=5:height=7"}) {
        for (const char* types : {"half", "float", "uint32"}) {
            Words command{"oiiotool",  "--pattern", picture, "37x41-5+3", "5",     "--chnames",
                          "R,G,B,A,D", "-d",        types,   "-d",        "G=half"};
            for (const std::string kind : {"piz", "zip", "zips"})
                command = command + Words{"--compression", kind, "-o", folder / (kind + ".exr")};
            runTool(command);
            const Image expected = readImage(folder / "piz.exr");
            for (const Image& image :
                 {readImage(folder / "zip.exr"), readImage(folder / "zips.exr")}) {
                EXPECT_TRUE(std::ranges::equal(image.pixels.all(), expected.pixels.all()))
                    << picture << types;
                EXPECT_TRUE(
                    std::ranges::equal(image.alpha.values.all(), expected.alpha.values.all()));
            }
        }
    }
    std::string file = readText(source);
    file[file.size() - 30] ^= 0x55;
    file[file.size() / 2 + 150] ^= 0x55;
    EXPECT_CONTAINS(inputErrorOf([&] { decodeImage(asBytes(file)); }), "damaged");
}

TEST_F(Formats, ExrLuminanceAndLuminanceChroma) {
    expectPicture(readImage(oiio({"--ch", "Y=R"}, "y.exr")), V(0.8f), V(0.2f), 0);

    std::vector<Imf::Rgba> pixels;
    const Image image = readImage(source);
    for (const V p : image.pixels.all()) pixels.emplace_back(p.r, p.g, p.b);
    {
        Imf::RgbaOutputFile file((folder / "yc.exr").c_str(), 64, 32, Imf::WRITE_YC);
        file.setFrameBuffer(pixels.data(), 1, 64);
        file.writePixels(32);
    }
    const Image chroma = readImage(folder / "yc.exr");
    EXPECT_TRUE(isNear(chroma.pixels.at(2, 1), kTopLeft, 0.03));
    EXPECT_TRUE(isNear(chroma.pixels.at(61, 30), kElsewhere, 0.03));
}

TEST_F(Formats, ExrLayersAndParts) {
    const Image blender =
        readImage(oiio({"--ch",
                        "ViewLayer.AO.R=1.0,ViewLayer.AO.G=1.0,ViewLayer.AO.B=1.0,"
                        "ViewLayer.Combined.R=R,ViewLayer.Combined.G=G,ViewLayer.Combined.B=B,"
                        "ViewLayer.Combined.A=0.0,ViewLayer.Depth.Z=9.0"},
                       "layers.exr"));
    expectPicture(blender, kTopLeft, kElsewhere, 0);
    EXPECT_CONTAINS(blender.description, "ViewLayer.Combined");
    expectPicture(readImage(oiio({"--ch", "Z=R", "--attrib", "name", "depth", source, "--attrib",
                                  "name", "color", "--siappend"},
                                 "parts.exr")),
                  kTopLeft, kElsewhere, 0);
    EXPECT_CONTAINS(errorOf(oiio({"--ch", "U=R,V=G"}, "motion.exr")), "only U, V");
}

TEST_F(Formats, ExrWindowsChromaticitiesAndWhiteLuminance) {
    const Image placed =
        readImage(oiio({"--origin", "-8+4", "--fullsize", "70x40+0+0"}, "window.exr"));
    ASSERT_EQ(placed.pixels.size(), glm::ivec2(70, 40));
    EXPECT_EQ(placed.pixels.at(0, 3), V(0));
    EXPECT_EQ(placed.pixels.at(23, 4), kTopLeft);
    EXPECT_EQ(placed.pixels.at(24, 4), kElsewhere);
    EXPECT_EQ(placed.pixels.at(56, 4), V(0));

    const Image tagged = readImage(oiio({"--attrib:type=float[8]", "chromaticities",
                                         "0.708,0.292,0.17,0.797,0.131,0.046,0.3127,0.329",
                                         "--attrib:type=float", "whiteLuminance", "100"},
                                        "tagged.exr"));
    EXPECT_TRUE(isNear(NitsOf(tagged.space)(tagged.pixels.at(0, 0)), kTopLeft * 100.0f, 1e-3));
    EXPECT_EQ(tagged.assumption, "");
}

TEST_F(Formats, RadianceRunLengthFlatAndExposure) {
    expectPicture(readImage(oiio({}, "rle.hdr")), kTopLeft, kElsewhere, 0.004);
    writeText(folder / "flat.hdr",
              "#?RGBE\nEXPOSURE=2\nEXPOSURE= 4\n\n+Y 2 +X 2\n"
              "\x80\x40\x20\x84\x01\x01\x01\x01\x87\x87\x87\x91\x40\x40\x80\x84");
    const Image flat = readImage(folder / "flat.hdr");
    EXPECT_EQ(flat.pixels.at(0, 1), V(1, 0.5f, 0.25f));
    EXPECT_EQ(flat.pixels.at(1, 1), V(1, 0.5f, 0.25f));
    EXPECT_EQ(flat.pixels.at(0, 0), V(69120.0f / 8));
}

TEST_F(Formats, PfmInBothByteOrders) {
    for (const bool big : {false, true}) {
        std::string file = fmt::format("PF\n1 2\n{}\n", big ? "1.0" : "-1.0");
        for (const float value : {1.0f, 2.0f, 3.0f, -4.0f, 5.0f, 6.5f}) {
            std::string bytes = bigEndian32(std::bit_cast<uint32_t>(value));
            if (!big) std::ranges::reverse(bytes);
            file += bytes;
        }
        writeText(folder / "a.pfm", file);
        EXPECT_EQ(readImage(folder / "a.pfm").pixels.at(0, 0), V(-4, 5, 6.5f));
        EXPECT_EQ(readImage(folder / "a.pfm").pixels.at(0, 1), V(1, 2, 3));
    }
    EXPECT_NEAR(readImage(ffmpeg({"-vf", "extractplanes=r", "-pix_fmt", "grayf32le"}, "grey.pfm"))
                    .pixels.at(63, 0)
                    .b,
                0.2, 1e-4);
}

TEST_F(Formats, PngInEveryLayout) {
    const ReadOptions srgb{Transfer::srgb};
    for (const Words& flags :
         {Words{"-pix_fmt", "rgb24"},
          {"-pix_fmt", "rgb48be"},
          {"-pix_fmt", "rgba64be"},
          {"-pix_fmt", "rgb24", "-flags", "+ildct"},
          {"-vf", "format=rgb24,split[a][b];[a]palettegen[p];[b][p]paletteuse"}}) {
        SCOPED_TRACE(testing::PrintToString(flags));
        expectPicture(readImage(ffmpeg(flags, "a.png"), srgb), decodedSrgb(kTopLeft),
                      decodedSrgb(kElsewhere), 0.008);
    }
    for (const char* depth : {"uint8", "uint16"}) {
        expectPicture(readImage(oiio({"--ch", "R", "-d", depth}, "grey.png"), srgb),
                      decodedSrgb(V(0.8f)), decodedSrgb(V(0.2f)), 1e-4);
    }
    expectPicture(readImage(ffmpeg({"-vf", "format=rgb24,extractplanes=r,lut=c0='255*gt(val,128)'",
                                    "-pix_fmt", "monob"},
                                   "bit.png"),
                            srgb),
                  V(1), V(0), 0);
    expectPicture(
        flattened(readImage(ffmpeg({"-vf", "format=rgba,lutrgb=a=51"}, "alpha.png"), srgb)),
        0.2 * decodedSrgb(kTopLeft), 0.2 * decodedSrgb(kElsewhere), 0.002);
}

TEST_F(Formats, PngTagsCountInTheirOrder) {
    using namespace std::string_literals;
    std::string corners;
    for (const int value : {31270, 32900, 70800, 29200, 17000, 79700, 13100, 4600})
        corners += bigEndian32(value);
    const std::pair cicp{"cICP"s, "\x09\x10\x00\x01"s};
    const std::pair icc{"iCCP"s, iccChunk(p3Profile())};
    const std::pair gamma{"gAMA"s, bigEndian32(50000)};
    const std::pair gamut{"cHRM"s, corners};

    const auto expectRead = [&](const std::string& path, const Primaries& primaries, double red) {
        const Image image = readImage(path);
        EXPECT_EQ(image.space.primaries, primaries) << image.description;
        EXPECT_NEAR(image.pixels.at(0, 0).r, red, red * 1e-3) << image.description;
    };
    expectRead(pngWith({icc, cicp, gamma}), kRec2020, reference::nitsOfPq(0.8));
    expectRead(pngWith({gamma, gamut, icc}), kP3, std::pow(0.8, 1.8));
    expectRead(pngWith({{"sRGB", "\0"s}, gamma}), kRec709, reference::lightOfSrgb(0.8));
    expectRead(pngWith({gamma, gamut}), kRec2020, 0.64);
    expectRead(pngWith({{"cICP", "\x0c\x0d\x00\x00"s}}), kP3,
               reference::lightOfSrgb((0.8 * 65535 - 4096) / 56064));
    // BT.2100's formulas, worked separately for the signal (0.8, 0.2, 0.4).
    expectRead(pngWith({{"cICP", "\x09\x12\x00\x01"s}}), kRec2020, 217.247);
    EXPECT_CONTAINS(errorOf(pngWith({{"cICP", "\x09\x11\x00\x01"s}})), "--input-transfer");
}

TEST_F(Formats, AnUntaggedFileSaysWhatWasAssumedAndCanBeOverridden) {
    const std::string path = pngWith({});
    EXPECT_CONTAINS(readImage(path).assumption, "assumed sRGB with Rec.709");
    const Image told = readImage(path, {Transfer::gamma24, InputGamut::p3});
    EXPECT_EQ(told.assumption, "");
    EXPECT_EQ(told.space.primaries, kP3);
    EXPECT_NEAR(told.pixels.at(0, 0).r, std::pow(0.8, 2.4), 1e-4);
    EXPECT_NEAR(readImage(source, {Transfer::pq}).pixels.at(0, 0).r, reference::nitsOfPq(0.8), 0.5);
}

TEST_F(Formats, AvifWithPqOrHlg) {
    SKIP_WITHOUT_FORMAT("AVIF");
    for (const auto& [curve, red] :
         {std::pair{"smpte2084", reference::nitsOfPq(0.8)}, {"arib-std-b67", 217.247}}) {
        // ffmpeg 7 takes the tags from the frames, and ignores the encoder's options for them.
        const std::string filters = fmt::format(
            "zscale=min=gbr:m=2020_ncl:r=limited,format=yuv444p10le,"
            "setparams=color_primaries=bt2020:colorspace=bt2020nc:color_trc={}",
            curve);
        const Image image =
            readImage(ffmpeg({"-vf", filters, "-c:v", "libaom-av1", "-crf", "0"}, "a.avif"));
        EXPECT_EQ(image.space.primaries, kRec2020);
        EXPECT_NEAR(image.pixels.at(8, 6).r, red, red * 0.02) << curve;
    }
}

TEST_F(Formats, JpegWithItsProfileAndEveryOrientation) {
    writeText(folder / "p3.icc", p3Profile());
    const Image tagged =
        readImage(oiio({"--iccread", folder / "p3.icc", "--compression", "jpeg:100"}, "p3.jpg"));
    EXPECT_EQ(tagged.space.primaries, kP3);
    EXPECT_NEAR(tagged.pixels.at(8, 6).r, std::pow(0.8, 1.8), 0.015);

    // Exif 2.3: the stored top left corner is shown at each corner in turn, clockwise, and from
    // code 5 on the rows are columns.
    std::vector<Words> steps;
    for (int code = 1; code <= 8; ++code) steps.push_back({"--orientation", std::to_string(code)});
    const Words turned = oiioEach(steps, ".jpg");
    for (int code = 1; code <= 8; ++code) {
        const Image image = readImage(turned[code - 1]);
        ASSERT_EQ(image.pixels.size(), code < 5 ? glm::ivec2(64, 32) : glm::ivec2(32, 64)) << code;
        constexpr std::array<glm::ivec2, 4> kCorners{{{0, 0}, {1, 0}, {1, 1}, {0, 1}}};
        const glm::ivec2 corner = kCorners[(code - 1) % 4] * (image.pixels.size() - 1);
        EXPECT_TRUE(isNear(image.pixels.at(corner.x, corner.y), decodedSrgb(kTopLeft), 0.02))
            << code;
    }
}

TEST_F(Formats, TheContentDecidesWhateverTheNameIs) {
    writeText(folder / "Schöne Grüße 1.PNG", readText(source));
    expectPicture(readImage(folder / "Schöne Grüße 1.PNG"), kTopLeft, kElsewhere, 0);
    EXPECT_CONTAINS(errorOf(oiio({}, "a.webp")), "WebP is not supported");
}

TEST_F(Formats, ATruncatedFileIsAnErrorWhereverItEnds) {
    for (const std::string& path :
         {source, oiio({"--tile", "16", "16"}, "t.exr"), oiio({}, "a.hdr"), oiio({}, "a.png"),
          oiio({}, "a.jpg"), ffmpeg({}, "a.pfm"),
          ffmpeg({"-c:v", "libaom-av1", "-pix_fmt", "yuv420p"}, "a.avif")}) {
        const std::string whole = readText(path);
        for (size_t missing = 1; missing < whole.size(); missing += 1 + missing / 8) {
            EXPECT_THROW(decodeImage(asBytes(whole).first(whole.size() - missing)), InputError)
                << path << " less " << missing;
        }
        writeText(folder / "cut", whole.substr(0, whole.size() - 20));
        EXPECT_CONTAINS(errorOf(folder / "cut"), "truncated") << path;
    }
}

}  // namespace
}  // namespace hdrlab::test
