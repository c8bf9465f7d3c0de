// The real window, under Xvfb, driven with xdotool.

#include "tests/support/desktop.hpp"
#include "tests/support/gpu.hpp"
#include "ui/panel/panel.hpp"

namespace hdrlab::test {
namespace {

double numberOf(const Json& frame, const char* setting) {
    return std::stod(frame["settings"][setting].get<std::string>());
}

void switchTo(XWindow& window, Mode mode) {
    window.press(std::to_string(static_cast<int>(mode) + 1));
    window.waitForValue("/mode", infoOf(mode).name);
}

void resize(const XServer& server, XWindow& window, glm::ivec2 size) {
    server.xdotool({"windowsize", window.id(), std::to_string(size.x), std::to_string(size.y)});
    window.waitForValue("/size", {size.x, size.y});
}

class WindowTest : public testing::Test {
protected:
    void SetUp() override {
        SKIP_WITHOUT_X();
        writeExr(flat, Grid<glm::vec3>({16, 9}, {0.40f, 0.18f, 0.07f}));
    }

    TempFolder folder;
    std::string flat = folder / "flat.exr";
};

class AtDepth : public WindowTest, public testing::WithParamInterface<int> {
protected:
    static bool isNative(Mode mode) {
        return mode == Mode::sdr8 || (mode == Mode::sdr10 && GetParam() == 30);
    }
};

TEST_P(AtDepth, SurvivesDraggingSwappingAndResizingWithNoErrorOrLeak) {
    const XServer server(GetParam());
    // Newer Mesa warns that Xvfb has no DRI3.
    XWindow window(server, {"--gl-debug", "--time", "0", "--size", "640x400"},
                   {"EGL_LOG_LEVEL=fatal"});
    window.settle();
    window.drag(window.pointOn("exposure"), window.pointOn("exposure", 0.6f));
    const double exposure = numberOf(window.settle(), "exposure");
    EXPECT_NEAR(exposure, 2, 0.3);

    for (const Mode mode : kModes) switchTo(window, mode);
    const int objects = window.settle()["gl_objects"];
    EXPECT_GT(objects, 50);

    for (int swap = 0; swap < 100; ++swap) {
        const Mode mode = kModes[swap % 4];
        switchTo(window, mode);
        ASSERT_EQ(window.latest()["native"], isNative(mode));
        const int serverBits = GetParam() / 3;
        ASSERT_EQ(window.latest()["surface_bits"], isNative(mode) ? infoOf(mode).bits : serverBits);
        if (swap % 10 == 0) resize(server, window, {400 + 5 * swap, 600 - 3 * swap});
    }
    resize(server, window, {640, 400});

    const Json last = window.settle();
    EXPECT_EQ(last["gl_objects"], objects);
    EXPECT_EQ(last["gl_errors"], 0);
    EXPECT_EQ(numberOf(last, "exposure"), exposure);
    EXPECT_EQ(window.process().soFar().err, "");
}

TEST_P(AtDepth, TheScreenShowsTheRightCodesEvenAfterAResize) {
    const XServer server(GetParam());
    XWindow window(server, {flat, "--no-panel", "--dither", "off", "--size", "320x180",
                            "--input-primaries", "rec709"});
    const double maxCode = GetParam() == 30 ? 1023 : 255;
    const glm::dvec3 expected =
        maxCode * glm::dvec3(reference::srgb(0.40), reference::srgb(0.18), reference::srgb(0.07));
    resize(server, window, {640, 360});
    window.settle();
    Grid<glm::ivec3> screen;
    waitUntil([&] { return isNear((screen = server.grab()).at(639, 359), expected, 0.6); });
    EXPECT_TRUE(isNear(screen.at(639, 359), expected, 0.6));
    EXPECT_TRUE(isNear(screen.at(0, 0), expected, 0.6));
}

INSTANTIATE_TEST_SUITE_P(Window, AtDepth, testing::Values(24, 30),
                         testing::PrintToStringParamName());

TEST_F(WindowTest, AClickAmongAllToneMappersPicksThatOne) {
    const XServer server(24);
    XWindow window(server, {flat, "--size", "900x700", "--ui-scale", "1"});
    window.use("all-curves");
    const Grid<glm::ivec3> alone = server.grab();
    window.use("all-tonemaps");
    window.settle();
    EXPECT_FALSE(
        std::ranges::equal(server.grab().row(350).subspan(400), alone.row(350).subspan(400)));
    const ToneGrid grid({{900, 700}, static_cast<int>(ui::kPanelWidthPoints)}, 16.0f / 9);
    window.click(grid.cornerOf(ToneMapper::agx) + 40);
    const Json settings = window.settle()["settings"];
    EXPECT_EQ(settings["tonemap"], "agx");
    EXPECT_EQ(settings["all-tonemaps"], "off");
    EXPECT_EQ(settings["all-curves"], "on");
    EXPECT_EQ(settings["follow"], "off");
}

TEST_F(WindowTest, TheMainControlsAreInViewAt1280x720AndWork) {
    const XServer server(24);
    XWindow window(server, {"--time", "0"});
    for (const char* name : {"mode", "exposure", "contrast", "saturation", "gamut", "tonemap",
                             "tonemap-mode", "peak-nits", "paper-white"}) {
        EXPECT_TRUE(window.settle()["controls"].contains(name)) << name;
    }
    EXPECT_CONTAINS(window.latest()["badge"].get<std::string>(),
                    "Simulated PQ, fitted to SDR. X11 cannot signal HDR.");
    for (const char* split : {"wipe", "off"}) {
        window.use("hdr-beside-sdr");
        EXPECT_EQ(window.settle()["settings"]["split"], split);
        EXPECT_EQ(window.latest()["settings"]["versus"], "mode=sdr8");
    }
    EXPECT_EQ(window.latest()["settings"]["wipe"], "0.561") << "through the sun, as in the lessons";
    window.use("tonemap-mode");
    window.use("tonemap-mode=max-rgb");
    EXPECT_EQ(window.settle()["settings"]["tonemap-mode"], "max-rgb");
    EXPECT_EQ(window.latest()["settings"]["tonemap"], "bt2390");

    window.click(window.pointOn("mode", 0.1f));
    window.waitForValue("/mode", "sdr8");
    window.click(window.pointOn("peak-nits", 0.9f));
    EXPECT_EQ(window.settle()["settings"]["peak-nits"], "auto") << "it is greyed out in SDR";

    window.click(window.pointOn("mode", 0.9f));
    window.waitForValue("/mode", "pq");
    window.click(window.pointOn("peak-nits", 0.9f));
    EXPECT_GT(window.settle()["peak_nits"], 4000);
    window.click(window.pointOn("peak-nits", 1.06f));
    window.waitForValue("/settings/peak-nits", "auto");
}

TEST_F(WindowTest, DraggingOrbitsTheSceneAndSpacePausesIt) {
    const XServer server(24);
    XWindow window(server, {"--no-panel", "--size", "320x180"});
    window.waitFor("time passing", [](const Json& frame) { return numberOf(frame, "time") > 0.2; });
    window.press("space");
    window.waitForValue("/settings/animate", "off");
    window.drag({200, 90}, {140, 90});
    EXPECT_NEAR(numberOf(window.settle(), "camera-yaw"), 40, 1);
}

TEST_F(WindowTest, AStillPictureDrawsNoFrames) {
    const XServer server(24);
    XWindow window(server, {flat, "--size", "320x180", "--input-primaries", "rec709"});
    EXPECT_TRUE(window.comesToRest());
}

TEST_F(WindowTest, TheWheelZoomsAboutThePointerAndDraggingPans) {
    const XServer server(24);
    XWindow window(server, {flat, "--no-panel", "--zoom", "16", "--size", "320x180",
                            "--input-primaries", "rec709"});
    window.drag({200, 90}, {168, 90});
    EXPECT_NEAR(numberOf(window.settle(), "pan-x"), 2, 0.1);
    window.click({224, 90}, 4);
    const double zoom = numberOf(window.settle(), "zoom");
    EXPECT_NEAR(zoom, 16 * std::pow(2, 0.25), 0.01);
    EXPECT_NEAR(numberOf(window.latest(), "pan-x") + 64 / zoom, 2 + 64 / 16.0, 0.1);
}

TEST_F(WindowTest, ADroppedFileOpensAndABadOneLeavesThePicture) {
    const XServer server(24);
    XWindow window(server, {"--time", "0", "--size", "480x270"});
    window.drop(flat);
    window.waitForValue("/shows_image", true);

    writeText(folder / "100%s bad.exr", "not an image");
    window.drop(folder / "100%s bad.exr");
    window.waitFor("a notice", [](const Json& frame) {
        return contains(frame["notices"].dump(), "100%s bad.exr: not an image");
    });
    EXPECT_EQ(window.settle()["settings"]["image"], flat);
    EXPECT_EQ(window.latest()["shows_image"], true);
}

TEST_F(WindowTest, GoesFullscreenMinimisesAndCloses) {
    SKIP_WITHOUT("openbox");
    XServer server(24);
    server.startWindowManager();
    XWindow window(server, {flat, "--size", "640x360", "--vsync", "off"});
    window.press("F11");
    window.waitForValue("/size", {1280, 720});
    window.press("F11");
    window.waitForValue("/size", {640, 360});

    server.xdotool({"windowminimize", "--sync", window.id()});
    server.xdotool({"windowactivate", "--sync", window.id()});
    switchTo(window, Mode::pq);
    EXPECT_EQ(window.latest()["gl_errors"], 0);
    window.press("alt+F4");
    EXPECT_EQ(window.process().finish().status, 0);
}

TEST_F(WindowTest, AScreenshotIsWhatRenderWrites) {
    const XServer server(24);
    for (const auto& [mode, name] :
         {std::pair{"sdr8", "a.png"}, {"pq", "b.png"}, {"scrgb", "c.exr"}}) {
        const Words settings{"--mode", mode, "--time", "1", "--size", "320x180"};
        runTool(hdrlabCommand(settings + Words{"--no-panel", "--screenshot", folder / name}),
                server.environment());
        const Image shot = readImage(folder / name);
        runTool(hdrlabCommand(Words{"render", "--out", folder / name} + settings));
        EXPECT_TRUE(std::ranges::equal(shot.pixels.all(), readImage(folder / name).pixels.all()))
            << mode;
    }
}

// A row is as high as the font, with some padding. ImGui 1.92 sizes its fonts in a new way.
TEST(UiScale, ChangesTheFontWhileTheWindowRuns) {
    SKIP_WITHOUT_X();
    const XServer server(24);
    XWindow window(server, {"--scene", "bars", "--size", "1280x720"});
    const auto rowHeight = [&] {
        const Json box = window.settle()["controls"].at("Setup");
        return box[3].get<double>() - box[1].get<double>();
    };
    window.use("Setup");
    const double before = rowHeight();
    window.use("ui-scale", 0.6f);
    const double scale = std::stod(window.settle()["settings"]["ui-scale"].get<std::string>());
    EXPECT_GT(scale, 1.4);
    EXPECT_NEAR(rowHeight(), before * scale, 2);
}

}  // namespace
}  // namespace hdrlab::test
