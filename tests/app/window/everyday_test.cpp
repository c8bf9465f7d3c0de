// The real window in everyday use: cards, the file browser, the folder and pixel values.

#include "tests/support/desktop.hpp"
#include "tests/support/gpu.hpp"

namespace hdrlab::test {
namespace {

class Everyday : public testing::Test {
protected:
    void SetUp() override {
        SKIP_WITHOUT_X();
        server.emplace(24);
        writeExr(folder / "a1.exr", Grid<glm::vec3>({160, 90}, glm::vec3(1)));
    }

    XWindow open(const Words& flags) {
        return {*server, Words{folder / "a1.exr", "--input-primaries", "rec709"} + flags};
    }

    static bool shows(XWindow& window, const std::string& control) {
        return window.settle()["controls"].contains(control);
    }

    TempFolder folder;
    std::optional<XServer> server;
};

TEST_F(Everyday, TwoScopesAreAClickEachAndAMovedCardGivesItsColumnBack) {
    XWindow window = open({"--mode", "sdr8"});
    const auto imageReachesRight = [&](bool expected) {
        return waitUntil([&] { return (server->grab().at(1275, 360).g > 200) == expected; });
    };
    for (const char* control : {"Measure", "scope=cie-xy", "scope=cie-uv"}) window.use(control);
    for (const char* plot : {"plot=cie-xy", "plot=cie-uv"})
        EXPECT_TRUE(shows(window, plot)) << plot;
    EXPECT_TRUE(imageReachesRight(false));

    window.use("scope=cie-xy");
    window.drag(window.pointOn("second-scope-card"), {400, 715});
    EXPECT_TRUE(shows(window, "plot=cie-uv")) << "it stays on the screen";
    EXPECT_LT(window.pointOn("second-scope-card").x, 500);
    EXPECT_EQ(window.latest()["settings"]["pan-x"], "0");
    EXPECT_TRUE(imageReachesRight(true));
    window.use("dock-second-scope-card");
    EXPECT_TRUE(imageReachesRight(false));

    for (const char* overlay : {"nits", "off"}) {
        window.use("overlay=nits");
        EXPECT_EQ(window.settle()["settings"]["overlay"], overlay);
    }
}

TEST_F(Everyday, WithNoPanelThePictureKeepsClearOfACardAndAScreenshotIsWhole) {
    const Words flags{"--mode", "sdr8", "--no-panel", "--scope", "numbers"};
    runTool(hdrlabCommand(Words{folder / "a1.exr", "--screenshot", folder / "shot.png"} + flags),
            server->environment());
    const Image shot = readImage(folder / "shot.png");
    for (const int x : {0, 1279}) EXPECT_GT(shot.pixels.at(x, 20).g, 0.9) << x;

    XWindow window = open(flags);
    EXPECT_TRUE(waitUntil([&] {
        const Grid<glm::ivec3> screen = server->grab();
        return screen.at(930, 360).g > 200 && screen.at(945, 360).g == 0;
    }));
}

TEST_F(Everyday, AClickedPixelStaysInSightWhenItsCardOpens) {
    XWindow window =
        open({"--mode", "sdr8", "--zoom", "20", "--dither", "off", "--size", "1280x300"});
    window.click({380, 150});
    EXPECT_EQ(window.settle()["followed"], (Json{255, 255, 255})) << "the panel would darken it";
}

TEST_F(Everyday, ThePixelCardOwnsUpToAnOverlayAndFitsBesideTwoScopes) {
    XWindow window = open({"--mode", "pq", "--follow", "on"});
    EXPECT_TRUE(shows(window, "Read from the PQ backbuffer"));
    for (const char* control : {"Measure", "overlay=nits"}) window.use(control);
    for (const char* control : {"scope=waveform", "scope=cie-xy"}) window.use(control);
    for (const char* part :
         {"pixel-card", "Source", "Read from the PQ backbuffer, with the overlay", "plot=waveform",
          "plot=cie-xy"})
        EXPECT_TRUE(shows(window, part)) << part;
    const Json plot = window.latest()["controls"]["plot=cie-xy"];
    EXPECT_GE(plot[3].get<int>() - plot[1].get<int>(), 140);

    window.drop(folder / "missing.exr");
    const Json notices = window.waitFor("an error", [](const Json& frame) {
        return contains(frame["notices"].dump(), "missing.exr");
    })["controls"]["notices"];
    EXPECT_LT(notices[2], window.latest()["controls"]["pixel-card"][0])
        << "it ends left of the cards";
}

TEST_F(Everyday, InALowWindowANewCardIsScrolledTo) {
    XWindow window =
        open({"--mode", "sdr8", "--size", "1280x480", "--follow", "on", "--scope", "waveform"});
    for (const char* control : {"Measure", "scope=cie-xy"}) window.use(control);
    EXPECT_TRUE(shows(window, "plot=cie-xy"));
    EXPECT_FALSE(shows(window, "pixel-card"));
    for (int notch = 0; notch < 10; ++notch) window.click({1100, 400}, 4);
    EXPECT_TRUE(shows(window, "pixel-card")) << "the wheel takes over";
}

TEST_F(Everyday, AWindowPastTheGlsLargestSizeSaysSoAndCarriesOn) {
    XWindow window = open({"--size", "400x8"});
    server->xdotool({"windowsize", window.id(), "32767", "8"});
    window.waitFor("a warning", [](const Json& frame) {
        return contains(frame["notices"].dump(),
                        "The window is 32767x8, but this GL draws at most");
    });
    server->xdotool({"windowsize", window.id(), "400", "300"});
    EXPECT_EQ(window.waitForValue("/size", {400, 300})["gl_errors"], 0);

    const Outcome atStart =
        runHdrlab({"--size", "32767x8", "--frames", "1"}, server->environment());
    EXPECT_EQ(atStart.status, 2);
    EXPECT_CONTAINS(atStart.err, "pixels a side");
}

TEST_F(Everyday, TheWindowSurvivesResizesInTheMiddleOfItsFrames) {
    XWindow window = open({"--size", "400x8", "--mode", "sdr8", "--cycle-modes"});
    Words resizes;
    for (int round = 0; round < 500; ++round) {
        resizes = resizes + Words{"windowsize", window.id(), "400", "300",
                                  "windowsize", window.id(), "400", "2"};
    }
    for (int burst = 0; burst < 20; ++burst) server->xdotool(resizes);
    server->xdotool({"windowsize", window.id(), "400", "200"});
    window.waitForValue("/size", {400, 200});
}

// Mesa can write a file for each program that is linked.
TEST_F(Everyday, AScopeDoesNotMakeSideBOrTheHudAgain) {
    const auto programsWith = [&](const Words& flags) {
        const TempFolder programs;
        runTool(hdrlabCommand(Words{"--frames", "6", "--size", "64x36", "--no-panel", "--versus",
                                    "scene=night", "--hud", "on"} +
                              flags),
                server->environment() + Words{"MESA_SHADER_CAPTURE_PATH=" + programs.path()});
        return std::distance(std::filesystem::directory_iterator(programs.path()), {});
    };
    const auto without = programsWith({});
    if (without == 0) GTEST_SKIP() << "this Mesa cannot capture shaders";
    // Reading a side without its HUD is one more variant of the output pass.
    for (const char* side : {"a", "b"})
        EXPECT_LE(programsWith({"--scope", "histogram", "--side", side}), without + 2) << side;
}

TEST_F(Everyday, TheBrowserOpensByKeysAndByClicksAndRestsWhileOpen) {
    writeText(folder / "4 h/1.exr", "it comes first");
    writeExr(folder / "4 h/100%s##n.exr", Grid<glm::vec3>({160, 90}));
    writeText(folder / "warm.toml", "exposure = 2");
    XWindow window = open({"--size", "560x300", "--mode", "sdr8"});
    window.tap("ctrl+o");
    EXPECT_TRUE(shows(window, "file:warm.toml"));
    EXPECT_TRUE(window.comesToRest());
    server->xdotool({"key", "4", "space", "h", "Return"});
    window.pointOn("file:100%s##n.exr");
    window.settle();
    server->xdotool({"type", "1"});
    window.waitFor("a narrower list",
                   [](const Json& frame) { return !frame["controls"].contains("file:.."); });
    for (const char* key : {"Down", "Return"}) window.tap(key);
    window.waitForValue("/settings/image", folder / "4 h/100%s##n.exr");
    EXPECT_EQ(window.settle()["mode"], "sdr8") << "what is typed is no shortcut";

    for (const char* control : {"Open…", "file:..", "file:..", "file:warm.toml", "accept"})
        window.use(control);
    window.waitForValue("/settings/exposure", "2");

    window.tap("ctrl+o");
    for (const char* key : {"Tab", "Return"}) window.tap(key);
    window.waitForValue("/settings/versus-image", folder / "4 h/100%s##n.exr");
    window.tap("ctrl+o");
    window.tap("Escape");
    EXPECT_FALSE(shows(window, "accept"));
}

TEST_F(Everyday, PageKeysAndChangedFilesBringNewPixelValues) {
    writeExr(folder / "a2.exr", Grid<glm::vec3>({160, 90}, {70001, 900, 0.25f}));
    XWindow window = open(
        {"--no-panel", "--size", "300x300", "--zoom", "100", "--pan-x", "0.5", "--pan-y", "0.5"});
    const auto waitForValues = [&](const Json& lines) {
        window.waitFor(lines.dump(), [&](const Json& frame) {
            return frame.contains("pixel_values") && frame["pixel_values"][0]["lines"] == lines;
        });
    };
    waitForValues({"1", "1", "1"});
    window.press("Next");
    waitForValues({"70001", "900", "0.25"});
    EXPECT_EQ(window.settle()["pixel_values"][4]["at"], (Json{150, 150}));
    EXPECT_TRUE(waitUntil([&] {
        const Grid<glm::ivec3> screen = server->grab();
        return screen.at(150, 128).r < 20 && screen.at(150, 110).r > 200;
    })) << "a dark plate, with the pixel's colour around it";

    // Even in the first frame of a drag, the numbers have moved with their pixels.
    window.drag({150, 150}, {170, 150});
    const Json dragged = window.firstFrameWhere(
        [](const Json& frame) { return frame["settings"]["pan-x"] != "0.5"; });
    EXPECT_NEAR(dragged["pixel_values"][0]["at"][0], 70, 1);

    window.press("Prior");
    waitForValues({"1", "1", "1"});
    EXPECT_TRUE(window.comesToRest());
    writeExr(folder / "a1.exr", Grid<glm::vec3>({160, 90}, {3, 2, 1}));
    waitForValues({"3", "2", "1"});
}

}  // namespace
}  // namespace hdrlab::test
