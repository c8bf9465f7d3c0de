// Editing in the real window: undo, the sliders, side B, and what the panel owns up to.
#include "tests/support/desktop.hpp"
#include "tests/support/gpu.hpp"
#include "ui/panel/panel.hpp"

namespace hdrlab::test {
namespace {

class Editing : public testing::Test {
protected:
    void SetUp() override {
        SKIP_WITHOUT_X();
        server.emplace(24);
        writeExr(folder / "grey.exr", Grid<glm::vec3>({16, 9}, glm::vec3(0.18f)));
    }

    XWindow open(const Words& flags = {}) {
        return {
            *server,
            Words{folder / "grey.exr", "--input-primaries", "rec709", "--size", "560x720"} + flags,
            {"XDG_CONFIG_HOME=" + folder.path()}};
    }

    static std::string valueOf(XWindow& window, const char* setting) {
        return window.settle()["settings"][setting];
    }

    TempFolder folder;
    std::optional<XServer> server;
};

TEST_F(Editing, ADragIsOneStepToUndoAndSoIsAChangeOfMode) {
    XWindow window = open();
    window.moveTo(window.pointOn("exposure"));
    window.act({"mousedown", "1"});
    for (const float across : {0.55f, 0.6f, 0.75f})
        window.moveTo(window.pointOn("exposure", across));
    window.act({"mouseup", "1"});
    window.tap("1");
    const std::string dragged = valueOf(window, "exposure");
    EXPECT_NEAR(std::stod(dragged), 5, 0.1);
    EXPECT_CONTAINS(readText(folder / "hdrlab/settings.toml"), "exposure = " + dragged);

    window.tap("ctrl+z");
    EXPECT_EQ(window.latest()["mode"], "pq") << "as before any mode was picked";
    EXPECT_EQ(valueOf(window, "exposure"), dragged);
    window.tap("ctrl+z");
    EXPECT_EQ(valueOf(window, "exposure"), "0");
    EXPECT_EQ(readText(folder / "hdrlab/settings.toml"), "# hdrlab settings\nversion = 1\n");
    window.tap("ctrl+shift+z");
    EXPECT_EQ(valueOf(window, "exposure"), dragged);
    window.use("redo");
    EXPECT_EQ(window.settle()["mode"], "sdr8");
}

TEST_F(Editing, ADoubleClickTypesShiftDragsFinelyAndArrowsStep) {
    XWindow window = open();
    window.moveTo(window.pointOn("exposure", 0.9f));
    window.act({"click", "--repeat", "2", "--delay", "1", "1"});
    window.settle();
    window.act({"type", "1.5"});
    window.tap("Return");
    EXPECT_EQ(valueOf(window, "exposure"), "1.5");
    EXPECT_TRUE(window
                    .firstFrameWhere([](const Json& frame) {
                        return frame["settings"]["exposure"] != "0" &&
                               frame["settings"]["exposure"] != "1.5";
                    })
                    .is_null())
        << "the slider moved first";
    EXPECT_EQ(valueOf(window, "mode"), "auto") << "what is typed is no shortcut";

    // Half of the track is 10 stops.
    window.act({"keydown", "shift"});
    window.drag(window.pointOn("exposure", 0.25f), window.pointOn("exposure", 0.75f));
    window.act({"keyup", "shift"});
    EXPECT_EQ(valueOf(window, "exposure"), "2.5");

    window.tap("Right");
    window.tap("Return");
    window.act({"type", "2.5"});
    window.tap("Return");
    EXPECT_EQ(valueOf(window, "mode"), "auto") << "Enter types after an arrow has stepped";

    window.act({"key", "--delay", "5", "Right", "Right", "Right", "Left", "Down", "Left"});
    EXPECT_EQ(valueOf(window, "exposure"), "2.9");
    EXPECT_EQ(valueOf(window, "contrast"), "0.97");
    window.tap("Return");
    window.act({"type", "9"});
    window.tap("Return");
    EXPECT_CONTAINS(window.settle()["notices"].dump(), "Contrast: 9 is out of range");
}

TEST_F(Editing, UndoRightAfterAClickOnASliderUndoesThatClick) {
    XWindow window = open({"--size", "400x480"});
    window.tap("1");
    window.use("exposure", 0.75f);
    window.tap("ctrl+z");
    EXPECT_EQ(valueOf(window, "exposure"), "0");
    EXPECT_EQ(valueOf(window, "mode"), "sdr8");
    window.tap("ctrl+shift+z");
    EXPECT_NEAR(std::stod(valueOf(window, "exposure")), 5, 0.1);
}

TEST_F(Editing, AnArrowStepsFromWhatAutoHasComeTo) {
    server.emplace(24, glm::ivec2(1280, 1500));
    XWindow window = open({"--size", "1280x1500", "--paper-white", "200"});
    window.use("File and zoom");
    // A click with Shift picks a slider and leaves its value.
    const auto stepped = [&](const char* setting) {
        window.act({"keydown", "shift"});
        window.use(setting);
        window.act({"keyup", "shift"});
        window.tap("Right");
        return std::stod(valueOf(window, setting));
    };
    EXPECT_NEAR(stepped("input-nits"), 230, 30);
    EXPECT_GT(stepped("zoom"), 50) << "16 pixels fill the room beside the panel";
}

TEST_F(Editing, ARememberedLutIsNamedUntilItsRowIsInViewAndOneClickRemovesIt) {
    writeText(folder / "hdrlab/settings.toml", "lut = 'bleach'\nexposure = 1");
    EXPECT_CONTAINS(open({"--no-panel"}).process().soFar().err, "LUT: bleach");
    XWindow window = open();
    const auto names = [&](const char* setting) {
        return window.settle()["controls"].contains(std::string("unseen:") + setting);
    };
    EXPECT_TRUE(names("lut") && names("input-primaries"));
    EXPECT_FALSE(names("exposure")) << "its slider is in view";
    window.use("More on colour and tone");
    ASSERT_FALSE(window.settle()["controls"].contains("lut")) << "its row is below the window";
    EXPECT_TRUE(names("lut"));
    window.use("Learn");
    EXPECT_TRUE(names("lut") && names("exposure"));
    window.use("unseen:lut");
    EXPECT_EQ(valueOf(window, "lut"), "");
    EXPECT_FALSE(names("lut"));
}

TEST_F(Editing, SideBIsPickedByTitleAndTheFlipAndTheScopesShowEitherSide) {
    XWindow window = open({"--size", "1280x720", "--mode", "pq", "--tonemap", "none", "--dither",
                           "off", "--paper-white", "200", "--scope", "numbers"});
    for (const char* control : {"Compare", "Differ in", "Exposure"}) window.use(control);
    window.use("b:exposure", 0.552f);
    EXPECT_NEAR(window.settle()["max_cll"], 36, 0.5);
    const double stops = std::stod(valueOf(window, "versus").substr(strlen("exposure=")));
    EXPECT_NEAR(stops, 1, 0.1);
    window.use("scopes-of-B");
    EXPECT_NEAR(window.settle()["max_cll"], 36 * std::exp2(stops), 0.8);

    const auto showsOnly = [&](int code) {
        return waitUntil([&] {
            const Grid<glm::ivec3> screen = server->grab();
            return screen.at(400, 360).g == code && screen.at(900, 360).g == code;
        });
    };
    const int a = server->grab().at(400, 360).g;
    const int b = server->grab().at(900, 360).g;
    ASSERT_GT(b, a + 20);
    for (const int code : {b, a, b}) {
        window.tap("f");
        EXPECT_TRUE(showsOnly(code));
    }
    window.use("follow:b:exposure");
    EXPECT_TRUE(showsOnly(a));
}

TEST_F(Editing, SaveAsksBeforeItReplacesAPreset) {
    writeText(folder / "a.toml", "exposure = 1");
    const ScopedEnvironment home({"HOME=" + folder.path()});
    XWindow window = open({"--exposure", "2"});
    for (const char* control : {"Setup", "preset-file"}) window.use(control);
    window.act({"keydown", "ctrl"});
    window.act({"keydown", "a"});
    window.act({"keyup", "a", "keyup", "ctrl"});
    window.act({"type", "~/a.toml"});
    window.settle();
    for (const char* control : {"Save", "Keep it", "Save"}) window.use(control);
    EXPECT_EQ(readText(folder / "a.toml"), "exposure = 1");
    window.use("Replace");
    window.settle();
    EXPECT_CONTAINS(readText(folder / "a.toml"), "exposure = 2");
}

TEST_F(Editing, BackToTheSceneGivesTheLightThatWasThere) {
    XWindow window(*server, {"--scene", "night", "--time", "0", "--size", "400x720"});
    for (const char* control : {"Measure", "pattern=bars", "back-to-scene"}) window.use(control);
    EXPECT_EQ(valueOf(window, "pattern"), "off");
    EXPECT_EQ(valueOf(window, "scene"), "night");
}

TEST_F(Editing, ATooltipLeavesThePictureAndTheFooterClear) {
    XWindow window = open({"--size", "900x720", "--mode", "sdr8", "--dither", "off"});
    window.settle();
    const Grid<glm::ivec3> before = server->grab();
    const auto differsIn = [&](int from, int to) {
        const Grid<glm::ivec3> screen = server->grab();
        // The lowest rows of the picture have the passing note on how the file was read.
        for (int y = 0; y < 600; ++y) {
            if (!std::ranges::equal(screen.row(y).subspan(from, to - from),
                                    before.row(y).subspan(from, to - from)))
                return true;
        }
        return false;
    };
    const auto panel = static_cast<int>(ui::kPanelWidthPoints);
    for (const char* control : {"mode", "all-curves", "tonemap"}) {
        window.moveTo(window.pointOn(control));
        EXPECT_TRUE(waitUntil([&] { return differsIn(0, panel); })) << control;
        EXPECT_FALSE(differsIn(panel, 900)) << control;
    }
    const int footer = static_cast<int>(window.pointOn("unseen:input-primaries").y);
    EXPECT_TRUE(std::ranges::equal(server->grab().row(footer).first(panel),
                                   before.row(footer).first(panel)));
}

}  // namespace
}  // namespace hdrlab::test
