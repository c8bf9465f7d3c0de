// The files that `hdrlab render` writes, as other programs read them.
#include <cstring>
#include <random>

#include "tests/support/gpu.hpp"
#include "tests/support/process.hpp"

namespace hdrlab::test {
namespace {

class RenderTest : public testing::Test {
protected:
    std::string render(const std::string& image, const std::string& name, const Words& flags) {
        runTool(hdrlabCommand(Words{"render", "--image", image, "--out", folder / name} + flags));
        return folder / name;
    }

    std::string flatImage(float value) {
        writeExr(folder / "flat.exr", Grid<glm::vec3>({8, 4}, glm::vec3(value)));
        return folder / "flat.exr";
    }

    TempFolder folder;
};

// The big-endian numbers of `width` bytes each that a PNG chunk holds.
std::vector<uint32_t> chunk(const std::string& path, const char* type, size_t width) {
    const std::string file = readText(path);
    const auto number = [&](size_t at, size_t bytes) {
        uint32_t value = 0;
        for (size_t i = 0; i < bytes; ++i)
            value = value << 8 | static_cast<uint8_t>(file.at(at + i));
        return value;
    };
    std::vector<uint32_t> numbers;
    const size_t at = file.find(type);
    if (at > file.find("IDAT")) return numbers;
    for (size_t i = 0; i < number(at - 4, 4); i += width)
        numbers.push_back(number(at + 4 + i, width));
    return numbers;
}

std::vector<uint16_t> samplesByFfmpeg(const std::string& path, const Words& flags) {
    const std::string raw =
        runTool(Words{"ffmpeg", "-v", "error", "-i", path} + flags + Words{"-f", "rawvideo", "-"});
    std::vector<uint16_t> samples(raw.size() / 2);
    std::memcpy(samples.data(), raw.data(), raw.size());
    return samples;
}

using Numbers = std::vector<uint32_t>;

TEST_F(RenderTest, PqAgreesWithZscaleWithinOneCode) {
    SKIP_WITHOUT("ffmpeg");
    std::mt19937 random(709);
    Grid<glm::vec3> pixels({128, 64});
    for (glm::vec3& pixel : pixels.all()) {
        const auto unit = [&] { return static_cast<float>(random()) / 4294967296.0f; };
        pixel = glm::vec3{unit(), unit(), unit()};
        pixel *= 49 * std::pow(1e-5f, unit());
    }
    writeExr(folder / "in.exr", pixels);
    const std::string ours =
        render(folder / "in.exr", "pq.png",
               {"--mode", "pq", "--tonemap", "none", "--peak-nits", "10000", "--dither", "off"});

    const std::vector<uint16_t> actual = samplesByFfmpeg(ours, {"-pix_fmt", "rgb48le"});
    const std::vector<uint16_t> expected = samplesByFfmpeg(
        folder / "in.exr",
        {"-vf",
         "zscale=tin=linear:pin=bt709:min=gbr:rin=full:t=smpte2084:p=bt2020:m=gbr:r=full:"
         "npl=203:agamma=false,format=gbrp10le"});
    const size_t count = pixels.all().size();
    ASSERT_EQ(actual.size(), 3 * count);
    ASSERT_EQ(expected.size(), 3 * count);
    for (size_t i = 0; i < actual.size(); ++i) {
        const double code = std::round(actual[i] * 1023.0 / 65535);
        ASSERT_EQ(actual[i], std::round(code * 65535 / 1023));
        const size_t plane = (i % 3 + 2) % 3;  // ffmpeg's planes are G, B, R.
        ASSERT_NEAR(code, expected[plane * count + i / 3], 1) << i;
    }
}

TEST_F(RenderTest, APqPngCarriesItsTags) {
    const std::string png =
        render(flatImage(1), "pq.png",
               {"--mode", "pq", "--gamut", "p3", "--peak-nits", "600", "--dither", "off"});
    EXPECT_EQ(chunk(png, "cICP", 1), (Numbers{9, 16, 0, 1}));
    EXPECT_EQ(chunk(png, "sBIT", 1), (Numbers{10, 10, 10}));
    EXPECT_EQ(chunk(png, "mDCV", 2), (Numbers{34000, 16000, 13250, 34500, 7500, 3000, 15635, 16450,
                                              6'000'000 >> 16, 6'000'000 & 0xffff, 0, 0}));
    for (const size_t i : {0, 1}) {
        EXPECT_NEAR(chunk(png, "cLLI", 4).at(i) / 1e4, reference::nitsOfPq(594 / 1023.0), 0.05);
    }
}

TEST_F(RenderTest, AnSdrPngsTagsMatchItsCurve) {
    const std::string srgb = render(flatImage(0.005f), "srgb.png", {"--dither", "off"});
    EXPECT_EQ(chunk(srgb, "cICP", 1), (Numbers{1, 13, 0, 1}));
    EXPECT_EQ(chunk(srgb, "sRGB", 1).size(), 1U);
    const std::string gamma =
        render(flatImage(0.005f), "gamma.png",
               {"--mode", "sdr10", "--sdr-transfer", "gamma22", "--dither", "off"});
    EXPECT_EQ(chunk(gamma, "cICP", 1), (Numbers{1, 4, 0, 1}));
    EXPECT_EQ(chunk(gamma, "gAMA", 4), Numbers{45455});
    EXPECT_EQ(chunk(gamma, "sRGB", 1), Numbers{});
    for (const std::string& path : {srgb, gamma}) {
        EXPECT_NEAR(readImage(path).pixels.at(0, 0).g, 0.005, 2e-4);
    }
}

TEST_F(RenderTest, AnExrIsHalfFloatScrgb) {
    SKIP_WITHOUT("oiiotool");
    const std::string info =
        runTool({"oiiotool", "--info", "-v", "--stats", render(flatImage(1), "OUT.EXR", {})});
    EXPECT_CONTAINS(info, "8 x    4, 3 channel, half");
    EXPECT_CONTAINS(info, "whiteLuminance: 80");
    EXPECT_CONTAINS(info, "chromaticities: 0.64, 0.33, 0.3, 0.6, 0.15, 0.06, 0.3127, 0.329");
    EXPECT_CONTAINS(info, "Stats Avg: 2.537");
}

TEST_F(RenderTest, ALargePngOfSeveralBandsIsOneValidStream) {
    Grid<glm::vec3> ramp({1000, 900});
    for (int y = 0; y < ramp.height(); ++y) {
        std::ranges::fill(ramp.row(y), glm::vec3(static_cast<float>(y) / 900));
    }
    writeExr(folder / "ramp.exr", ramp);
    const Image back = readImage(render(folder / "ramp.exr", "ramp.png", {"--mode", "sdr10"}));
    for (int y = 0; y < ramp.height(); ++y) ASSERT_NEAR(back.pixels.at(999, y).g, y / 900.0, 0.003);
}

TEST_F(RenderTest, TheSceneIsTheSameOnEveryRunAndThePanelLeavesTheRestAlone) {
    const auto scene = [&](const std::string& name, const Words& flags) {
        runTool(hdrlabCommand(
            Words{"render", "--size", "640x360", "--time", "4", "--out", folder / name} + flags));
        return folder / name;
    };
    EXPECT_EQ(readText(scene("a.png", {})), readText(scene("b.png", {})));
    const Image plain = readImage(folder / "a.png");
    const Image panel = readImage(scene("c.png", {"--panel"}));
    EXPECT_LT(panel.pixels.at(3, 150).r, plain.pixels.at(3, 150).r / 4);

    // The picture is framed beside the panel, as it would be in a file of that width.
    const Image beside = readImage(scene("d.png", {"--scene", "bars", "--panel"}));
    const Image alone = readImage(scene("e.png", {"--scene", "bars", "--size", "272x360"}));
    EXPECT_TRUE(
        std::ranges::equal(alone.pixels.row(100).subspan(2), beside.pixels.row(100).subspan(370)));
}

TEST_F(RenderTest, APhotographKeepsItsSize) {
    SKIP_WITHOUT_CORPUS();
    const std::string png = render(corpusFile("openexr/Desk.exr"), "desk.png", {"--mode", "pq"});
    EXPECT_EQ(readImage(png).pixels.size(), glm::ivec2(644, 874));
    EXPECT_EQ(chunk(png, "cICP", 1), (Numbers{9, 16, 0, 1}));
}

TEST_F(RenderTest, AFileWithNoOutGetsANewNameAndReplacesNothing) {
    const std::string image = folder / "my photo.exr";
    std::filesystem::rename(flatImage(2), image);
    writeText(folder / "here/my photo-sdr8.png", "mine");
    std::filesystem::create_symlink("nowhere", folder / "here/my photo-sdr8-2.png");
    const Words inFolder{"env", "-C", folder / "here"};

    EXPECT_EQ(runTool(inFolder + hdrlabCommand({"render", image})), "Wrote my photo-sdr8-3.png\n");
    EXPECT_EQ(readText(folder / "here/my photo-sdr8-3.png"), readText(render(image, "a.png", {})));
    EXPECT_EQ(readText(folder / "here/my photo-sdr8.png"), "mine");
    EXPECT_FALSE(std::filesystem::exists(folder / "here/nowhere"));

    EXPECT_EQ(runTool(inFolder + hdrlabCommand({"render", "--mode", "scrgb", image})),
              "Wrote my photo-scrgb.exr\n");
    EXPECT_EQ(readText(folder / "here/my photo-scrgb.exr"), readText(render(image, "a.exr", {})));
}

TEST_F(RenderTest, AFileConflictsWithAnotherSourceAndWithItselfAsOut) {
    const std::string image = flatImage(2);
    const std::string before = readText(image);
    for (const auto& [flags, cause] :
         {std::pair{Words{"--image", image}, "--image both say"},
          {Words{"--scene", "noon"}, "--scene and"},
          {Words{"--out", folder / "./flat.exr"}, "--out would replace"}}) {
        const Outcome outcome =
            run(Words{"env", "-C", folder.path()} + hdrlabCommand(Words{"render", image} + flags));
        EXPECT_EQ(outcome.status, 2);
        EXPECT_CONTAINS(outcome.err, cause);
    }
    EXPECT_EQ(readText(image), before);
}

}  // namespace
}  // namespace hdrlab::test
