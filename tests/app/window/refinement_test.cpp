// What `--quality auto` comes to in a window, and how a still picture refines.
#include "app/window/refinement.hpp"

#include <filesystem>

#include "app/settings/frame_plan.hpp"
#include "app/settings/preset.hpp"
#include "tests/support/desktop.hpp"
#include "tests/support/gpu.hpp"

namespace hdrlab::test {
namespace {

using namespace std::chrono_literals;

// A window's frames, 10 ms apart.
struct Frames {
    // The samples that side A gets, or 0 for a draft.
    int next() {
        now += 10ms;
        Frame frame = planFrame(settings, {}, {}, {size});
        refinement.advance(
            frame, [&] { return ++preparations > 2; }, now);
        refinement.applyTo(frame);
        return frame.a.setup.quality == Quality::high ? frame.a.setup.samples : 0;
    }
    int moving() {
        settings.timeSeconds += 1;
        return next();
    }

    Refinement refinement;
    Settings settings;
    glm::ivec2 size{3840, 2160};
    Refinement::Clock::time_point now;
    int preparations = 0;
};

TEST(Refinement, OnAGpuAutoIsHighAndAStillPictureGainsASampleEachFrame) {
    Frames frames{Refinement(false)};
    EXPECT_EQ(frames.moving(), 1);
    EXPECT_EQ(frames.moving(), 1);
    for (int passes = 2; passes <= kRefinedSamples; ++passes) {
        frames.settings.exposureStops += 1;
        EXPECT_EQ(frames.next(), passes);
    }
    EXPECT_EQ(frames.next(), kRefinedSamples);
    EXPECT_FALSE(frames.refinement.secondsToNextSample(frames.now));
    frames.settings.cameraYawDegrees = 1;
    EXPECT_EQ(frames.next(), 1);

    for (const char* change : {"quality=draft", "scene=bars"}) {
        frames.settings = with({}, change);
        EXPECT_EQ(frames.next(), 0);
        EXPECT_FALSE(frames.refinement.secondsToNextSample(frames.now));
    }
}

TEST(Refinement, ASoftwareRendererWaitsUntilTheUserRests) {
    Frames frames{Refinement(true)};
    EXPECT_EQ(frames.moving(), 0);
    EXPECT_EQ(frames.next(), 0);
    EXPECT_EQ(frames.preparations, 0);
    frames.now += Refinement::kRest;
    for (const int passes : {0, 0, 1, 2}) EXPECT_EQ(frames.next(), passes);
    frames.refinement.noteInput(frames.now);
    EXPECT_EQ(frames.next(), 2);
    frames.now += Refinement::kRest;
    EXPECT_EQ(frames.next(), 3);
    EXPECT_EQ(frames.moving(), 0);
    frames.settings.quality = Quality::high;
    EXPECT_EQ(frames.moving(), 1);
}

TEST(Refinement, AutoStepsDownOnlyForAGpuThatStaysSlow) {
    Frames frames{Refinement(false)};
    const auto stepsDown = [&](int count, float milliseconds) {
        bool any = false;
        for (int i = 0; i < count; ++i) {
            frames.moving();
            any |= frames.refinement.noteSceneTime(milliseconds);
        }
        return any;
    };
    EXPECT_FALSE(stepsDown(3, 2000));
    EXPECT_FALSE(stepsDown(500, 15));
    frames.settings.quality = Quality::high;
    EXPECT_FALSE(stepsDown(100, 50));
    frames.settings.quality.reset();
    EXPECT_TRUE(stepsDown(25, 50));
    EXPECT_EQ(frames.moving(), 0);
    frames.size = {1920, 1080};
    EXPECT_EQ(frames.moving(), 1);
}

TEST(Refinement, AScreenshotThatNamesNoQualityIsADraft) {
    const std::string stored = sourceFile("tests/stored/version-1/");
    EXPECT_EQ(loadPreset(stored + "screenshot-pq.png").settings().quality, Quality::draft);
    EXPECT_EQ(loadPreset(stored + "preset.toml").settings().quality, std::nullopt);
}

TEST(RefiningWindow, RestsAtHighQualityAndRenderMakesItsScreenshotAgain) {
    SKIP_WITHOUT_X();
    const XServer server(24);
    const TempFolder folder;
    XWindow window(server, {"--quality", "auto", "--mode", "sdr8", "--size", "160x90", "--no-panel",
                            "--capture-dir", folder.path()});
    EXPECT_EQ(window.waitFor("motion", [](const Json& f) { return f["frame"] > 10; })["samples"],
              0);
    window.tap("space");
    const Json atRest = window.settle();
    EXPECT_EQ(atRest["samples"], kRefinedSamples);
    EXPECT_EQ(atRest["gl_errors"], 0);
    EXPECT_TRUE(window.comesToRest());

    window.tap("F12");
    window.waitFor("a notice", [](const Json& f) { return !f["notices"].empty(); });
    std::string shot;
    for (const auto& file : std::filesystem::directory_iterator(folder.path())) {
        if (file.path().extension() == ".png") shot = file.path();
    }
    EXPECT_CONTAINS(readImage(shot).settings, "quality = \"high\"");
    runTool(hdrlabCommand({"render", "--preset", shot, "--out", folder / "again.png"}));
    EXPECT_EQ(runHdrlab({"compare", shot, folder / "again.png", "--max-delta-e", "0.01"}).status,
              0);
}

TEST(RefiningWindow, TheUsersQualityOutlastsALessonAndAScreenshotsSettings) {
    SKIP_WITHOUT_X();
    const XServer server(24);
    const TempFolder config;
    writeText(config / "hdrlab/settings.toml", "version = 1\nquality = 'high'");
    const Words environment{"XDG_CONFIG_HOME=" + config.path()};
    {
        XWindow lesson(server, {"--quality", "draft", "--lesson", "1", "--size", "500x200"},
                       environment);
        EXPECT_EQ(lesson.latest()["settings"]["quality"], "draft");
    }
    runTool(hdrlabCommand({"render", "--scene", "bars", "--exposure", "2", "--size", "8x8", "--out",
                           config / "shot.png"}));
    XWindow window(server, {"--quality", "high", "--scene", "nits", "--size", "560x300"},
                   environment);
    window.drop(config / "shot.png");
    window.waitForValue("/shows_image", true);
    window.tap("ctrl+o");
    for (const char* key : {"Tab", "Tab", "Tab", "Return"}) window.tap(key);
    window.waitForValue("/settings/exposure", "2");
    EXPECT_EQ(window.settle()["settings"]["quality"], "draft");
    const Settings remembered = loadPreset(config / "hdrlab/settings.toml").settings();
    EXPECT_EQ(remembered.exposureStops, 2);
    EXPECT_EQ(remembered.quality, Quality::high);
}

// Under another name llvmpipe passes for a GPU, and a very slow one.
TEST(RefiningWindow, StepsDownOnASlowGpuAndLeavesScriptsTheirDraft) {
    SKIP_WITHOUT_X();
    const XServer server(24);
    const TempFolder folder;
    const Words asGpu{"force_gl_renderer=Slow GPU"};
    if (!contains(run(hdrlabCommand({"info"}), server.environment() + asGpu).out, "Slow GPU"))
        GTEST_SKIP() << "this Mesa cannot rename its renderer";

    runTool(hdrlabCommand({"--size", "64x36", "--screenshot", folder / "shot.png"}),
            server.environment() + asGpu);
    EXPECT_CONTAINS(readImage(folder / "shot.png").settings, "quality = \"draft\"");

    XWindow window(server, {"--quality", "auto", "--size", "640x360", "--no-panel"}, asGpu);
    EXPECT_EQ(window.latest()["samples"], 1);
    const Json frame = window.waitFor(
        "a draft", [](const Json& f) { return f["samples"] == 0 && !f["notices"].empty(); });
    EXPECT_CONTAINS(frame["notices"].dump(), "too slow");
}

// Mesa can write each shader to a file, and compile what the file holds in its place.
TEST(RefiningWindow, FallsBackToADraftIfTheDriverCannotCompileHighQuality) {
    SKIP_WITHOUT_X();
    const TempFolder shaders;
    const TempFolder config;
    const TempFolder draftShaders;
    for (const auto& [quality, folder] : {std::pair{"high", &shaders}, {"draft", &draftShaders}}) {
        runTool(hdrlabCommand(
                    {"render", "--quality", quality, "--size", "8x8", "--out", config / "a.png"}),
                {"MESA_SHADER_DUMP_PATH=" + folder->path()});
    }
    int spoilt = 0;
    for (const auto& file : std::filesystem::directory_iterator(shaders.path())) {
        if (std::filesystem::exists(draftShaders / file.path().filename().string())) continue;
        writeText(file.path(), "#version 330 core\nnot a shader");
        ++spoilt;
    }
    if (std::filesystem::is_empty(shaders.path()))
        GTEST_SKIP() << "this Mesa cannot replace shaders";
    ASSERT_GT(spoilt, 0);

    const XServer server(24);
    const Words environment{"MESA_SHADER_READ_PATH=" + shaders.path(),
                            "XDG_CONFIG_HOME=" + config.path()};
    const auto expectFallback = [](RunningWindow& window) {
        ASSERT_TRUE(waitUntil(
            [&] { return contains(window.process().soFar().err, "High quality failed"); }));
        window.waitFor("the window again", [](const Json& frame) {
            return contains(frame["notices"].dump(), "High quality failed");
        });
    };
    {
        // No XWindow, as the fallback may replace the window before that could focus it.
        RunningWindow window({"--quality", "auto", "--time", "0", "--size", "160x90"},
                             server.environment() + environment);
        expectFallback(window);
        EXPECT_FALSE(std::filesystem::exists(config / "hdrlab/settings.toml"));
    }
    writeText(config / "high.toml", "quality = 'high'");
    XWindow window(server, {"--quality", "draft", "--time", "0", "--size", "160x90"}, environment);
    window.drop(config / "high.toml");
    expectFallback(window);

    const Outcome script =
        runHdrlab({"--quality", "high", "--size", "8x8", "--screenshot", config / "b.png"},
                  server.environment() + environment);
    EXPECT_EQ(script.status, 3) << "a script must not get a draft in its place";
}

}  // namespace
}  // namespace hdrlab::test
