// Whatever a file says about its light or shape is honoured, or named in a warning.
#include <OpenEXRConfig.h>

#include "renderer/image/compare/difference.hpp"
#include "renderer/image/statistics.hpp"
#include "tests/renderer/image/formats_fixture.hpp"
#include "tests/support/desktop.hpp"

namespace hdrlab::test {
namespace {

using namespace std::string_literals;

// Four patches of 0, 100, 203 and 1000 nits.
void expectTheGreys(const Image& image, double tolerance = 0.001) {
    int x = 8;
    for (const double nits : {0.0, 100.0, 203.0, 1000.0}) {
        EXPECT_NEAR(nitsOf(image, x, 8), nits, nits * tolerance + 1e-4) << image.description;
        x += 16;
    }
}

float largestDifference(const std::string& a, const std::string& b) {
    return measureDifference(readImage(caseFile(a)), readImage(caseFile(b)), 1).max;
}

TEST(Cases, PqByAnIccProfile) {
    for (const char* name : {"pq-ref.png", "pq-icc-cicp.png", "pq-icc-cicp-narrow.png",
                             "pq-icc-cicp16-narrow.png", "pq-icc-no-cicp.png"}) {
        SCOPED_TRACE(name);
        expectTheGreys(readImage(caseFile(name)));
    }
    expectTheGreys(readImage(caseFile("pq-icc-cicp.jpg")), 0.02);
}

TEST(Cases, NarrowRangeIsExpandedOnce) {
    // As Little CMS gives them.
    const Statistics statistics = statisticsOf(readImage(caseFile("sdr-icc-narrow.png")));
    EXPECT_NEAR(statistics.meanNits, 65.39, 0.05);
    EXPECT_NEAR(statistics.maxNits, 157.6, 0.1);
    EXPECT_CONTAINS(readImage(caseFile("sdr-icc-narrow.png"), {Transfer::gamma24}).description,
                    "narrow range");
}

TEST(Cases, ScrgbDumpsNeedToBeToldTheNitsOfOne) {
    EXPECT_NEAR(readImage(caseFile("scrgb.dds")).pixels.at(56, 0).g, 12.5, 1e-6);
    EXPECT_CONTAINS(readImage(caseFile("scrgb.dds")).assumption, "--input-nits 80");
    EXPECT_EQ(runHdrlab({"compare", caseFile("pq-ref.png"), caseFile("scrgb.dds"), "--input-nits-b",
                         "80"})
                  .status,
              0);
    EXPECT_CONTAINS(warningsOf(readImage(caseFile("pq-ref.png"), {.nitsOfOne = 80})),
                    "--input-nits is ignored");
    SKIP_WITHOUT_FORMAT("TIFF");
    expectTheGreys(readImage(caseFile("scrgb.tif"), {.nitsOfOne = 80}));
    SKIP_WITHOUT_FORMAT("JPEG XL");
    EXPECT_CONTAINS(readImage(caseFile("scrgb-float.jxl")).assumption, "--input-nits 80");
    const Image told = readImage(caseFile("scrgb-float.jxl"), {.nitsOfOne = 80});
    expectTheGreys(told);
    EXPECT_EQ(told.notes(), Words{});
}

TEST(Cases, JpegXlAndJpegXr) {
    SKIP_WITHOUT_FORMAT("JPEG XL");
    expectTheGreys(readImage(caseFile("pq.jxl")));
    SKIP_WITHOUT_FORMAT("JPEG XR");
    expectTheGreys(readImage(caseFile("scrgb.jxr")));
}

TEST(Cases, JpegXlWithPremultipliedAlpha) {
    SKIP_WITHOUT_FORMAT("JPEG XL");
    // As libjxl gives it when asked for straight alpha.
    EXPECT_NEAR(statisticsOf(flattened(readImage(caseFile("alpha-premultiplied.jxl")))).meanNits,
                131.95, 0.05);
}

TEST(Cases, Exr) {
    EXPECT_LT(largestDifference("acescg-interop.exr", "acescg-ref.exr"), 0.01);
    EXPECT_EQ(statisticsOf(readImage(caseFile("rec2020-interop.exr"))).gamutPercent[2], 75);
    EXPECT_EQ(largestDifference("yc.exr", "yc-by-openexr.exr"), 0);
    const std::string error = inputErrorOf([] { readImage(caseFile("htj2k.exr")); });
    // OpenEXR 3.4 knows the compression, and then finds that the file's pixels are not in it.
    if (OPENEXR_VERSION_MINOR < 4) {
        EXPECT_CONTAINS(error, "HTJ2K compression is not supported");
    }
}

TEST(Cases, HugeValuesAreFinite) {
    const std::string text = runTool(hdrlabCommand({"analyze", caseFile("huge.exr")}));
    EXPECT_CONTAINS(text, "min 203, mean 1.5");
    EXPECT_CONTAINS(text, "NaN or Inf  0 pixels");
    const Json json = Json::parse(runHdrlab({"analyze", caseFile("huge.exr"), "--json"}).out);
    EXPECT_NEAR(json["luminance"]["mean"].get<double>(), 1.53e40, 0.005e40);

    Image image{.pixels = Grid<V>({4, 1}, V(1e-20f))};
    image.pixels.at(0, 0) = V(-3e38f);
    image.pixels.at(1, 0) = V(1e38f, INFINITY, 0);
    const Statistics statistics = statisticsOf(image);
    EXPECT_EQ(statistics.nonFinitePixels, 1);
    EXPECT_NEAR(statistics.meanNits / -203e38, 1, 1e-5);
    EXPECT_NEAR(statistics.maxNits / 203e-20, 1, 1e-5);
}

TEST(Cases, Avif) {
    SKIP_WITHOUT_FORMAT("AVIF");
    EXPECT_NEAR(nitsOf(readImage(caseFile("hlg-superwhite.avif")), 0, 0), 1811, 1);
    const Image crop = readImage(caseFile("crop-16x16.avif"));
    EXPECT_EQ(crop.pixels.size(), glm::ivec2(16));
    EXPECT_NEAR(statisticsOf(crop).minNits, 203, 0.5);
    EXPECT_NEAR(statisticsOf(crop).maxNits, 203, 0.5);
    EXPECT_CONTAINS(inputErrorOf([] { readImage(caseFile("matrix10.avif")); }),
                    "constant luminance (matrix coefficients 10) are not supported");
}

TEST(Cases, TheRest) {
    EXPECT_EQ(readImage(caseFile("exif-rotated.png")).pixels.size(), glm::ivec2(16, 64));
    EXPECT_NEAR(nitsOf(readImage(caseFile("freeimage-exposure0.hdr")), 0, 0), 203, 1e-3);
    EXPECT_CONTAINS(inputErrorOf([] { readImage(caseFile("pq.heic")); }), "HEIF is not supported");
}

TEST(Cases, WidePixelsAreShownWideAndKeptInAFileOfTheSameSize) {
    const TempFolder folder;
    const auto render = [&](const std::string& name, const Words& flags) {
        runTool(hdrlabCommand(Words{"render", "--image", caseFile("anamorphic.exr"), "--tonemap",
                                    "none", "--out", folder / name} +
                              flags));
        return readImage(folder / name);
    };
    for (const Image& same : {render("a.exr", {}), render("a.png", {"--mode", "pq"})}) {
        EXPECT_EQ(same.pixels.size(), glm::ivec2(64, 16));
        EXPECT_EQ(same.pixelAspect, 2);
        expectTheGreys(same, 0.02);
    }
    const Image wide = render("b.exr", {"--size", "128x16"});
    EXPECT_EQ(wide.pixelAspect, 1);
    EXPECT_NEAR(nitsOf(wide, 33, 8), 100, 0.2);
    EXPECT_NEAR(nitsOf(wide, 127, 8), 1000, 2);
}

TEST(Cases, AWarningReachesTheJsonStandardErrorAndTheWindow) {
    const TempFolder folder;
    writeText(folder / "a.pfm", "Pf\n1 1\n-4\n\0\0\0\0"s);
    for (const Words& command : {Words{"analyze"}, {"compare", folder / "a.pfm"}}) {
        const Outcome outcome = runHdrlab(command + Words{folder / "a.pfm", "--json"});
        EXPECT_CONTAINS(outcome.err, "its scale factor, 4, is ignored");
        EXPECT_CONTAINS(Json::parse(outcome.out)["warnings"].dump(),
                        "its scale factor, 4, is ignored");
    }
    SKIP_WITHOUT_X();
    const XServer server(24);
    XWindow window(server, {"--time", "0"});
    window.drop(folder / "a.pfm");
    EXPECT_CONTAINS(window.waitForValue("/shows_image", true)["notices"].dump(),
                    "its scale factor");
    EXPECT_CONTAINS(window.process().soFar().err, "its scale factor");
}

double hlgSceneLight(double signal) {
    return signal <= 0.5 ? signal * signal / 3
                         : (std::exp((signal - 0.55991073) / 0.17883277) + 0.28466892) / 12;
}

TEST_F(Formats, HdrProfilesAreKnownByTagCurveOrName) {
    const double pqRed = reference::nitsOfPq(0.8);
    const auto gamma = [](double signal) { return std::pow(signal, 2.2); };
    const auto redOf = [&](const std::string& profile) {
        return readImage(pngWith({{"iCCP", iccChunk(profile)}})).pixels.at(0, 0).r;
    };
    for (const double top : {10000.0, 1000.0, 203.0}) {
        EXPECT_NEAR(
            redOf(profileWith(kRec2020,
                              [=](double signal) { return reference::nitsOfPq(signal) / top; })),
            pqRed, 1)
            << top;
    }
    EXPECT_NEAR(redOf(profileWith(kRec2020, hlgSceneLight)), 217.247, 0.5);
    EXPECT_NEAR(redOf(profileWith(kRec709, gamma, "test", "\x09\x12\x00\x01"s)), 217.247, 0.5);
    for (const char* name : {"ITUR_2100_PQ_FULL", "RGB_D65_202_Rel_PeQ", "BT2020 ST2084", "HDR10",
                             "Perceptual Quantizer"})
        EXPECT_NEAR(redOf(profileWith(kRec2020, gamma, name)), pqRed, 1) << name;
    EXPECT_NEAR(redOf(profileWith(kRec2020, gamma, "Rec2020 Gamut with HLG Transfer")), 217.247,
                0.5);
    EXPECT_NEAR(redOf(profileWith(kRec2020, gamma, "ITU-R BT.2020")), gamma(0.8), 1e-3);
    EXPECT_NEAR(redOf(profileWith(kRec709, gamma, "test", "\x01\x04\x00\x00"s)),
                gamma((0.8 * 65535 - 4096) / 56064), 1e-3);

    const Image named = readImage(pngWith({{"iCCP", iccChunk(profileWith(kP3, gamma, "P3 PQ"))}}));
    EXPECT_EQ(named.space.primaries, kP3);
    EXPECT_CONTAINS(warningsOf(named), "taken as PQ because of its name");

    writeText(folder / "pq.icc", profileWith(kRec709, gamma, "test", "\x09\x10\x00\x01"s));
    SKIP_WITHOUT_FORMAT("TIFF");
    EXPECT_NEAR(readImage(oiio({"--iccread", folder / "pq.icc", "-d", "uint16"}, "a.tif"))
                    .pixels.at(0, 0)
                    .r,
                pqRed, 1);
}

// The profiles in Photoshop's narrow-range files go on below black and above white.
TEST_F(Formats, ANarrowRangeProfileKeepsItsPrimaries) {
    const std::string plain = profileWith(
        kRec709, [](double s) { return s; }, "test", "\1\x08\0\0"s);
    cmsHPROFILE profile =
        cmsOpenProfileFromMem(plain.data(), static_cast<cmsUInt32Number>(plain.size()));
    // ICC's fifth parametric curve, here (a x + b)^1 + e.
    const std::array<double, 7> line{1, 255 / 219.0, 0, 0, 0, -16 / 219.0, -16 / 219.0};
    cmsToneCurve* curve = cmsBuildParametricToneCurve(nullptr, 5, line.data());
    for (const auto tag : {cmsSigRedTRCTag, cmsSigGreenTRCTag, cmsSigBlueTRCTag})
        cmsWriteTag(profile, tag, curve);
    cmsFreeToneCurve(curve);
    const Image image = readImage(pngWith({{"iCCP", iccChunk(savedAndClosed(profile))}}));
    EXPECT_EQ(image.space.primaries, kRec709);
    EXPECT_TRUE(isNear(image.pixels.at(0, 0), (kTopLeft * 255.0f - 16.0f) / 219.0f, 1e-3));
}

TEST_F(Formats, LessCommonTagsAreHonouredOrNamed) {
    EXPECT_EQ(readImage(oiio({"--orientation", "6"}, "a.exr")).pixels.at(31, 0), kTopLeft);
    EXPECT_CONTAINS(
        warningsOf(readImage(pngWith({{"tEXt", "XML:com.adobe.xmp\0<d tiff:Orientation='6'/>"s}}))),
        "orientation 6 is only in XMP");

    // Three directories of one entry each, leading to the interoperability index.
    const auto directory = [](const std::string& entry) {
        return "\0\1"s + entry + bigEndian32(0);
    };
    const std::string exif =
        "Exif\0\0MM\0*"s + bigEndian32(8) + directory("\x87\x69\0\4\0\0\0\1"s + bigEndian32(26)) +
        directory("\xa0\x05\0\4\0\0\0\1"s + bigEndian32(44)) + directory("\0\1\0\2\0\0\0\4R03\0"s);
    const std::string camera =
        readText(ffmpeg({}, "a.jpg"))
            .insert(2, "\xff\xe1" + bigEndian32(exif.size() + 2).substr(2) + exif);
    EXPECT_NEAR(decodeImage(asBytes(camera)).space.primaries.green.y, 0.71, 1e-6);

    SKIP_WITHOUT_FORMAT("AVIF");
    SKIP_WITHOUT("avifenc");
    runTool({"avifenc", "-s", "10", "-d", "12", "--min", "0", "--max", "0",
             caseFile("pq-icc-cicp16-narrow.png"), folder / "a.avif"});
    expectTheGreys(readImage(folder / "a.avif"), 0.01);
}

TEST_F(Formats, PngSaysWhatItLeavesOut) {
    EXPECT_CONTAINS(warningsOf(readImage(pngWith({{"iCCP", iccChunk(std::string(200, 'x'))}}))),
                    "libpng refuses it");
    EXPECT_CONTAINS(warningsOf(readImage(pngWith({{"acTL", bigEndian32(2) + bigEndian32(0)}}))),
                    "several frames");
    EXPECT_CONTAINS(warningsOf(readImage(pngWith({{"gmAP", "x"}}))), "gain map is not applied");
    EXPECT_CONTAINS(warningsOf(readImage(pngWith({{"cICP", "\x09\x10\x09\x01"}}))),
                    "matrix 9 is ignored");
}

TEST_F(Formats, PixelAspectInEveryFormatThatHasIt) {
    // ITU-T T.871: with any unit or none, a pixel's width is to its height as Vdensity to Hdensity.
    std::string jpeg = readText(ffmpeg({"-vf", "setsar=2"}, "a.jpg"));
    ASSERT_EQ(jpeg.substr(13, 5), "\0\0\2\0\1"s);
    for (const char unit : {'\0', '\1'}) {
        jpeg[13] = unit;
        EXPECT_EQ(decodeImage(asBytes(jpeg)).pixelAspect, 0.5);
        EXPECT_CONTAINS(warningsOf(decodeImage(asBytes(jpeg))), "ffmpeg writes it the other way");
    }
    // Half as many pixels to the metre across as down.
    const Image png = readImage(pngWith({{"pHYs", bigEndian32(1000) + bigEndian32(2000) + "\1"}}));
    EXPECT_EQ(png.pixelAspect, 2);
    EXPECT_CONTAINS(warningsOf(png), "ffmpeg writes it the other way round");
    writeText(
        folder / "a.hdr",
        "#?RADIANCE\nPIXASPECT=0.5\nCOLORCORR=2 1 4\nGAMMA=2.2\n\n-Y 1 +X 1\n\x80\x80\x80\x81");
    const Image radiance = readImage(folder / "a.hdr");
    EXPECT_EQ(radiance.pixelAspect, 2);
    EXPECT_EQ(radiance.pixels.at(0, 0), V(0.5f, 1, 0.25f));
    EXPECT_CONTAINS(warningsOf(radiance), "GAMMA=2.2 is ignored");
    EXPECT_CONTAINS(runHdrlab({"compare", source,
                               oiio({"--attrib:type=float", "PixelAspectRatio", "2"}, "wide.exr")})
                        .err,
                    "pixel aspect");

    SKIP_WITHOUT_FORMAT("AVIF");
    SKIP_WITHOUT("avifenc");
    runTool({"avifenc", "-s", "10", "--pasp", "2,1", "--irot", "1",
             ffmpeg({"-pix_fmt", "rgb24"}, "a.png"), folder / "a.avif"});
    EXPECT_EQ(readImage(folder / "a.avif").pixelAspect, 0.5);
}

TEST_F(Formats, InteropIdsOutrankChromaticities) {
    const auto read = [&](const char* id) {
        return readImage(oiio({"--attrib", "colorInteropID", id, "--attrib:type=float[8]",
                               "chromaticities", "0.64,0.33,0.3,0.6,0.15,0.06,0.3127,0.329"},
                              "a.exr"));
    };
    EXPECT_EQ(read("lin_p3d65_scene").space.primaries, kP3);
    EXPECT_NEAR(read("srgb_rec709_display").pixels.at(0, 0).r, reference::lightOfSrgb(0.8), 1e-5);
    EXPECT_NEAR(read("g18_rec709_scene").pixels.at(0, 0).r, std::pow(0.8, 1.8), 1e-5);
    EXPECT_NEAR(read("pq_rec2020_display").pixels.at(0, 0).r, reference::nitsOfPq(0.8), 0.5);
    EXPECT_CONTAINS(warningsOf(read("ocio:acescct_ap1_scene")),
                    "is not a colour space that hdrlab knows");
    EXPECT_CONTAINS(warningsOf(readImage(oiio({"--fullsize", "60x30+0+0"}, "overscan.exr"))),
                    "outside the display window");

    // The ACES transforms' own matrix from AP0 to AP1.
    const glm::mat3 ap1FromAp0 =
        conversion(primariesOf(InputGamut::ap1), read("lin_ap0_scene").space.primaries);
    EXPECT_TRUE(isNear(ap1FromAp0 * V(1, 0, 0), {1.4514393161, -0.0765537734, 0.0083161484}, 1e-5));
    EXPECT_TRUE(
        isNear(ap1FromAp0 * V(0, 0, 1), {-0.2149285693, -0.0996759264, 0.9977163014}, 1e-5));
    EXPECT_EQ(
        runHdrlab({"compare", oiio({"--attrib", "colorInteropID", "lin_ap0_scene"}, "ap0.exr"),
                   source, "--input-primaries-b", "ap0"})
            .status,
        0);
}

}  // namespace
}  // namespace hdrlab::test
