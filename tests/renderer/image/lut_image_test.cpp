// LUTs as pictures, and Resolve's video range.
#include "renderer/image/lut_image.hpp"
#include "app/settings/preset.hpp"
#include "tests/renderer/image/formats_fixture.hpp"

namespace hdrlab::test {
namespace {

class LutFiles : public Formats {
protected:
    // The fixture's picture as sRGB signals, after a LUT.
    Image through(const std::string& lut, const Words& flags = {}) {
        outcome = runHdrlab(Words{"render", "--image", source, "--input-transfer", "srgb", "--lut",
                                  lut, "--lut-space", "srgb", "--mode", "sdr10", "--tonemap",
                                  "none", "--dither", "off", "--out", folder / "out.png"} +
                            flags);
        EXPECT_EQ(outcome.status, 0) << outcome.err;
        return readImage(folder / "out.png", kAsStored);
    }

    Outcome outcome;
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

TEST_F(LutFiles, SaysHowAnImageWasTakenAndFlagsOverrideThat) {
    expectPicture(through(caseFile("lut-invert-unity.png"), {"--lut-green", "up"}), 1.0f - kTopLeft,
                  1.0f - kElsewhere, 0.002);
    EXPECT_CONTAINS(outcome.err,
                    "unity.png: taken as a strip, 16 entries a side, with green running up");
    expectPicture(through(caseFile("lut-strip.png"), {"--lut-green", "up"}), V(0.8f, 0.8f, 0.4f),
                  V(0.2f, 0.4f, 0.6f), 0.002);

    // The screenshot brings the direction back, and another LUT leaves it behind.
    EXPECT_EQ(loadPreset(folder / "out.png").settings().lutGreen, LutGreen::up);
    std::filesystem::rename(folder / "out.png", folder / "shot.png");
    expectPicture(through(caseFile("lut-volume.dds"), {"--preset", folder / "shot.png"}), kTopLeft,
                  kElsewhere, 0.002);
    EXPECT_CONTAINS(outcome.err, "taken as a volume, 4 entries a side");
}

using ColorMap = std::function<V(V)>;

// Each LUT is below the one before.
Grid<V> tilesOf(const std::vector<ColorMap>& maps, int across, bool isGreenUp, int side = 16) {
    const int height = side * side / across;
    Grid<V> pixels({side * across, height * std::ssize(maps)});
    for (int y = 0; y < pixels.height(); ++y) {
        for (int x = 0; x < pixels.width(); ++x) {
            const V input(x % side, isGreenUp ? side - 1 - y % side : y % side,
                          y % height / side * across + x / side);
            pixels.at(x, y) =
                glm::clamp(maps[y / height](input / static_cast<float>(side - 1)), 0.0f, 1.0f);
        }
    }
    return pixels;
}

void expectMap(const ImageLut& taken, const ColorMap& map, int side = 16) {
    ASSERT_EQ(taken.lut.cube.size, side) << taken.layout;
    const V expected = glm::clamp(map(V(3, 5, 9) / static_cast<float>(side - 1)), 0.0f, 1.0f);
    EXPECT_EQ(taken.lut.rows[3 + side * (5 + side * 9)],
              (hdrlab::Rgb{expected.r, expected.g, expected.b}))
        << taken.layout;
}

float lumaOf(V rgb) {
    return glm::dot(rgb, V(0.2126f, 0.7152f, 0.0722f));
}

V graded(V rgb) {
    return {rgb.r * rgb.r, 0.8f * rgb.g + 0.1f * rgb.b, 0.2f + 0.7f * rgb.b};
}

TEST(LutImage, TellsItsLayoutsAndGreensDirectionApart) {
    const std::vector<ColorMap> maps{
        graded,
        [](V rgb) { return 1.0f - rgb; },
        [](V rgb) { return rgb + 1.0f - 2 * lumaOf(rgb); },  // A dark mode, which keeps hues.
        [](V rgb) { return lumaOf(rgb) * V(1, 0.9f, 0.7f); },
        [](V rgb) { return rgb * V(0.1f, 0.2f, 0.4f); },
        [](V rgb) { return V(rgb.b, rgb.r, rgb.g); }};
    for (size_t i = 0; i < maps.size(); ++i) {
        for (const int across : {16, 4, 1}) {
            SCOPED_TRACE(testing::PrintToString(std::pair(i, across)));
            for (const bool isGreenUp : {false, true})
                expectMap(lutFromImage(tilesOf({maps[i]}, across, isGreenUp)), maps[i]);
        }
    }
    // False colour gives no sign of the direction, so it has the usual one.
    const auto bands = [](V rgb) { return V(std::sin(3.14f * lumaOf(rgb)), 0, lumaOf(rgb) / 4); };
    expectMap(lutFromImage(tilesOf({bands}, 16, false)), bands);
}

TEST(LutImage, TakesOneStripOfAnAtlas) {
    std::vector<ColorMap> maps(8, graded);
    maps[2] = [](V rgb) { return V(rgb.r, 1 - rgb.g, rgb.b); };
    // These two have one size.
    const Grid<V> atlas = tilesOf(maps, 16, false);
    const Grid<V> tiles = tilesOf({graded}, 8, false, 32);
    expectMap(lutFromImage(atlas), graded);
    expectMap(lutFromImage(atlas, {.index = 3}), maps[2]);
    expectMap(lutFromImage(tiles), graded, 32);
    EXPECT_CONTAINS(lutFromImage(atlas, {.index = 3}).layout, "strip 3 of 8 in an atlas");
    EXPECT_CONTAINS(lutFromImage(atlas, {LutLayout::tiles}).layout, "tiles, 32 entries");
    EXPECT_CONTAINS(lutFromImage(tiles, {LutLayout::strip}).layout, "strip 1 of 8");
    EXPECT_CONTAINS(lutFromImage(tilesOf({graded}, 4, false), {LutLayout::hald}).layout, "Hald");
    EXPECT_CONTAINS(inputErrorOf([&] { lutFromImage(atlas, {LutLayout::hald}); }), "--lut-layout");
    for (const float index : {9.0f, 1.5f})
        EXPECT_CONTAINS(inputErrorOf([&] { lutFromImage(atlas, {.index = index}); }), "it has 8");
}

TEST(LutImage, TheCasesGiveTheirTables) {
    const auto expectRows = [](const char* name, const ColorMap& map, double tolerance) {
        const std::shared_ptr<const Lut> lut = loadFiles({.lut = caseFile(name)}).lut;
        const int side = lut->cube.size;
        for (const int i : {0, 1, side, side * side, side * side * side - 1}) {
            const V input =
                V(i % side, i / side % side, i / side / side) / static_cast<float>(side - 1);
            const auto [r, g, b] = lut->rows[i];
            EXPECT_TRUE(isNear(V(r, g, b), map(input), tolerance)) << name << i;
        }
    };
    expectRows("lut-volume.dds", std::identity(), 1e-3);
    expectRows("lut-atlas.png", std::identity(), 1e-6);
    expectRows(
        "lut-invert-unity.png", [](V rgb) { return 1.0f - rgb; }, 1e-6);
    for (const char* name : {"lut-dark-mode-strip.png", "lut-dark-mode-tiles.png"})
        EXPECT_EQ(loadFiles({.lut = caseFile(name)}).lut->rows.back(), (hdrlab::Rgb{0, 0, 0}));
}

TEST(LutImage, SideBMayTakeTheSameFileInAnotherWay) {
    Settings settings = with({}, "split=wipe versus=lut-index=2");
    settings.lut = caseFile("lut-atlas.png");
    const LoadedFiles files = loadFiles(filePathsOf(settings));
    EXPECT_NE(files.lut->rows, files.versusLut->rows);
    const std::vector<std::string> notes = notesOf(files, LutSpace::srgb);
    ASSERT_EQ(notes.size(), 2U);
    EXPECT_CONTAINS(notes[1], "strip 2 of 3");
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
