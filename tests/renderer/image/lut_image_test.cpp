// LUTs as pictures, and Resolve's video range.
#include "renderer/image/lut_image.hpp"
#include "tests/renderer/image/formats_fixture.hpp"

namespace hdrlab::test {
namespace {

class LutFiles : public Formats {
protected:
    // The fixture's picture as sRGB signals, after a LUT.
    Image through(const std::string& lut) {
        runTool(hdrlabCommand({"render", "--image", source, "--input-transfer", "srgb", "--lut",
                               lut, "--lut-space", "srgb", "--mode", "sdr10", "--tonemap", "none",
                               "--dither", "off", "--out", folder / "out.png"}));
        return readImage(folder / "out.png", kAsStored);
    }
};

TEST_F(LutFiles, IdentitiesLeaveThePictureAlone) {
    for (const char* name : {"lut-strip.png", "resolve-video-range.cube"})
        expectPicture(through(caseFile(name)), kTopLeft, kElsewhere, 0.002);
}

TEST_F(LutFiles, EachVideoRangeKeywordActsAlone) {
    const auto withKeyword = [&](const std::string& keyword) {
        writeText(folder / "a.cube", "LUT_1D_SIZE 2\n" + keyword + "\n0 0 0\n1 1 1\n");
        return through(folder / "a.cube").pixels.at(0, 0).r * 1023;
    };
    EXPECT_NEAR(withKeyword("LUT_IN_VIDEO_RANGE"), 64 + 0.8 * 876, 1);
    EXPECT_NEAR(withKeyword("LUT_OUT_VIDEO_RANGE"), (0.8 * 1023 - 64) / 876 * 1023, 1);
}

TEST_F(LutFiles, AHaldImageActsAsInFfmpeg) {
    runTool({"ffmpeg", "-v", "error", "-f", "lavfi", "-i",
             "haldclutsrc=4,format=rgb48le,colorchannelmixer=.5:.3:.1:0:.1:.6:.2:0:.4:0:.5",
             "-frames:v", "1", folder / "hald.png"});
    const Image expected =
        readImage(ffmpeg({"-i", folder / "hald.png", "-filter_complex",
                          "[0]format=rgb48le[a];[a][1]haldclut", "-frames:v", "1"},
                         "theirs.png"),
                  kAsStored);
    expectPicture(through(folder / "hald.png"), expected.pixels.at(8, 6), expected.pixels.at(56, 6),
                  0.003);
    EXPECT_CONTAINS(runHdrlab({"render", "--image", source, "--lut", folder / "hald.png", "--out",
                               folder / "a.png"})
                        .err,
                    "--lut-space srgb");
}

TEST(LutImage, TellsItsLayoutsApart) {
    const auto look = [](glm::vec3 rgb) {
        return glm::vec3(rgb.r * rgb.r, 0.8f * rgb.g + 0.1f * rgb.b, 0.2f + 0.7f * rgb.b);
    };
    for (const auto& [tilesAcross, greenUp] :
         {std::pair{16, false}, {16, true}, {1, false}, {4, false}}) {
        Grid<glm::vec3> pixels({16 * tilesAcross, 256 / tilesAcross});
        for (int y = 0; y < pixels.height(); ++y) {
            for (int x = 0; x < pixels.width(); ++x) {
                const int tile = y / 16 * tilesAcross + x / 16;
                pixels.at(x, y) =
                    look(glm::vec3(x % 16, greenUp ? 15 - y % 16 : y % 16, tile) / 15.0f);
            }
        }
        const glm::vec3 expected = look(glm::vec3(3, 5, 9) / 15.0f);
        EXPECT_EQ(lutFromImage(pixels).rows[3 + 5 * 16 + 9 * 256],
                  (hdrlab::Rgb{expected.r, expected.g, expected.b}))
            << tilesAcross << greenUp;
    }
}

TEST(LutImage, AnythingElseIsRefusedInWords) {
    const auto errorOf = [](const std::string& path) {
        return inputErrorOf([&] { loadFiles({.lut = path}); });
    };
    EXPECT_CONTAINS(errorOf(caseFile("pq-ref.png")), "an image of 64x16 is not a LUT");
    EXPECT_CONTAINS(errorOf(builtFile("tests/hdrlab_lean")), "neither a .cube file");
    EXPECT_CONTAINS(inputErrorOf([] {
                        lutFromImage(Grid<glm::vec3>({145 * 145, 145}));
                    }),
                    "over the limit of 144");
}

}  // namespace
}  // namespace hdrlab::test
