// What `--quality auto` comes to in a window, and how a still picture refines.
#include "app/window/refinement.hpp"

#include <filesystem>
#include <thread>

#include "app/settings/frame_plan.hpp"
#include "app/settings/preset.hpp"
#include "app/window/warm_up.hpp"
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
        resolution = frame.a.setup.resolution;
        return frame.a.setup.quality == Quality::high ? frame.a.setup.samples : 0;
    }
    int moving() {
        settings.timeSeconds += 1;
        return next();
    }

    // Moving frames on a GPU that takes `fullMilliseconds` for all of the pixels, of which 2 do not
    // depend on their number. Returns each resolution that it goes to, with 0 for a draft.
    std::vector<float> runOn(float fullMilliseconds, int count = 500) {
        std::vector<float> changes;
        for (int i = 0; i < count; ++i) {
            const float shown = moving() > 0 ? resolution : 0;
            if (changes.empty() || changes.back() != shown) changes.push_back(shown);
            const float time = 2 + (fullMilliseconds - 2) * shown * shown;
            refinement.noteSceneTime(pace > 0 ? timeFromFramePace(std::max(time, pace)) : time);
        }
        return changes;
    }

    Refinement refinement;
    Settings settings;
    glm::ivec2 size{3840, 2160};
    Refinement::Clock::time_point now;
    int preparations = 0;
    float resolution = 0;
    float pace = 0;  // In a browser, the least time between two frames.
};

TEST(Refinement, InABrowserASlowScreenIsNotTakenForASlowGpuAndAQuickGpuGetsItsPixelsBack) {
    Frames frames{.refinement = Refinement(false), .pace = 1000.0f / 30};
    EXPECT_EQ(frames.runOn(5), std::vector{1.0f});
    frames.pace = 1000.0f / 60;
    // A slow GPU settles at 30 frames a second or more, and does not go up and down.
    const std::vector<float> changes = frames.runOn(70);
    EXPECT_LE(changes.size(), 3);
    EXPECT_GT(changes.back(), 0);
    EXPECT_LT(70 * changes.back() * changes.back(), 1000.0f / 30);
    EXPECT_EQ(frames.runOn(5, 1000).back(), 1);
}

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

using Resolutions = std::vector<float>;

TEST(Refinement, AutoStepsDownOnlyForAGpuThatStaysSlow) {
    Frames frames{Refinement(false)};
    EXPECT_EQ(frames.runOn(2000, 3), Resolutions{1});
    EXPECT_EQ(frames.runOn(27), Resolutions{1});
    frames.settings.quality = Quality::high;
    EXPECT_EQ(frames.runOn(50), Resolutions{1});
    frames.settings.quality.reset();
    EXPECT_EQ(frames.runOn(50), (Resolutions{1, 0.6f}));
    EXPECT_EQ(frames.runOn(15), (Resolutions{0.6f, 1})) << "once the GPU has less else to do";
}

TEST(Refinement, EachGpuSettlesAtAResolutionThatIsQuickEnoughAndStaysThere) {
    for (int full = 29; full < 230; full += 3) {
        SCOPED_TRACE(full);
        Frames frames{Refinement(false)};
        EXPECT_LE(frames.runOn(static_cast<float>(full)).size(), 3);
        const float settled = frames.resolution;
        EXPECT_EQ(frames.runOn(static_cast<float>(full)), Resolutions{settled});
        const float milliseconds = 2 + static_cast<float>(full - 2) * settled * settled;
        EXPECT_LE(milliseconds, 28);
        EXPECT_GT(milliseconds, 12) << "it gave up more than it had to";
    }
}

TEST(Refinement, APausedPictureHasEveryPixelAndTheDraftIsTheLastResort) {
    Frames frames{Refinement(false)};
    frames.runOn(70);
    for (int still = 0; still < 30; ++still) {
        EXPECT_EQ(frames.next(), 1);
        frames.refinement.noteSceneTime(100);
    }
    EXPECT_EQ(frames.resolution, 0.5f) << "the hand that drags may only have slowed";
    frames.now += Refinement::kRest;
    while (frames.next() < 2) frames.refinement.noteSceneTime(70);
    EXPECT_EQ(frames.resolution, 1);
    frames.size = {1920, 1080};
    EXPECT_EQ(frames.runOn(19), Resolutions{1});

    EXPECT_EQ(frames.runOn(400), (Resolutions{1, 0.4f, 0}));
    frames.size = {400, 225};
    EXPECT_EQ(frames.runOn(19), Resolutions{1});
}

TEST(WarmUp, ShowsThePanelFirstAndKeepsADraftUntilHighQualityIsReady) {
    WarmUp warmUp;
    int stepsLeft = 3;
    const auto next = [&](const std::string& settings) {
        Frame frame = planFrame(with({}, settings), {}, {}, {{64, 36}});
        warmUp.advance(frame, [&](Quality) {
            std::this_thread::sleep_for(110ms);  // Longer than a frame may spend on them.
            return stepsLeft > 0 ? stepsLeft-- : 0;
        });
        return frame.a.setup;
    };
    EXPECT_FALSE(next("quality=draft").isSceneReady);
    EXPECT_EQ(stepsLeft, 3);
    std::set<int> percents;
    while (!next("quality=draft").isSceneReady) percents.insert(warmUp.percent().value_or(-1));
    EXPECT_EQ(percents, (std::set{0, 25, 50, 75}));
    EXPECT_FALSE(warmUp.percent());

    stepsLeft = 1;
    const PipelineSetup meanwhile = next("quality=high");
    EXPECT_TRUE(meanwhile.isSceneReady);
    EXPECT_EQ(meanwhile.quality, Quality::draft);
    EXPECT_EQ(next("quality=high").quality, Quality::high);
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

    XWindow window(server, {"--quality", "auto", "--size", "320x480", "--no-panel"}, asGpu);
    window.waitFor("a draft", [](const Json& f) { return f["samples"] == 0; });
    const Json lowered = window.firstFrameWhere([](const Json& f) { return f["resolution"] < 1; });
    EXPECT_EQ(lowered["samples"], 1);
    EXPECT_EQ(lowered["size"], (Json{320, 480}));
    for (const char* advice : {"has fewer pixels", "is a draft"}) {
        const auto gives = [&](const Json& f) { return contains(f["notices"].dump(), advice); };
        EXPECT_FALSE(window.firstFrameWhere(gives).is_null()) << advice;
    }
}

TEST(RefiningWindow, ShowsThePanelWhileShadersCompileAndAdvisesPausingWithNoGpu) {
    SKIP_WITHOUT_X();
    const XServer server(24);
    XWindow window(server, {"--quality", "auto", "--size", "560x300"},
                   {"MESA_SHADER_CACHE_DISABLE=true"});
    const Json waiting = window.firstFrameWhere([](const Json& f) { return f["frame"] == 3; });
    EXPECT_EQ(waiting["scene_ready"], false);
    EXPECT_CONTAINS(waiting["activity"].dump(), "Compiling");
    EXPECT_FALSE(waiting["controls"].empty());
    const Json advised = window.firstFrameWhere([](const Json& f) { return f["scene_ready"]; });
    EXPECT_EQ(advised["samples"], 0);
    window.waitFor("advice", [](const Json& f) {
        return contains(f["notices"].dump(), "Press Space to pause it and get the better picture");
    });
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
