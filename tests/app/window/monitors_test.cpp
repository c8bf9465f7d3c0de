// Which monitor the window is on, and how much of it it takes.
#include <regex>

#include <gtest/gtest.h>

#include "tests/support/desktop.hpp"

namespace hdrlab::test {
namespace {

class Monitors : public testing::Test {
protected:
    void SetUp() override {
        SKIP_WITHOUT_X();
        server.emplace(24, glm::ivec2(1600, 900));
    }

    XWindow open(const Words& flags) {
        return {*server, flags + Words{"--pattern", "bars", "--mode", "sdr8"}, twoMonitors};
    }

    // "X Y WIDTH HEIGHT", as the X server has them, once they are as expected or time is up.
    void expectAt(const XWindow& window, const std::string& expected) {
        std::string found;
        waitUntil([&] {
            const std::string text = server->xdotool({"getwindowgeometry", "--shell", window.id()});
            std::smatch match;
            std::regex_search(text, match, std::regex("X=(.*)\nY=(.*)\nWIDTH=(.*)\nHEIGHT=(.*)\n"));
            return (found = match.format("$1 $2 $3 $4")) == expected;
        });
        EXPECT_EQ(found, expected);
    }

    const Words twoMonitors{"ASAN_OPTIONS=verify_asan_link_order=0:detect_leaks=0",
                            "LD_PRELOAD=" + builtFile("tests/libtwo_monitors.so")};
    std::optional<XServer> server;
};

TEST_F(Monitors, ANewWindowAndItsFrameFitTheWorkArea) {
    expectAt(open({}), "2 30 996 528");
    expectAt(open({"--monitor", "2"}), "1002 70 596 720");
}

TEST_F(Monitors, AWindowThatTheDesktopScalesUpStillFitsTheScreen) {
    // At 150%, 1280x720 would be 1920x1080.
    SKIP_WITHOUT("xprop");
    runTool({"xprop", "-root", "-f", "RESOURCE_MANAGER", "8s", "-set", "RESOURCE_MANAGER",
             "Xft.dpi: 144"},
            server->environment());
    expectAt(XWindow(*server, {"--pattern", "bars"}), "0 0 1600 900");
}

TEST_F(Monitors, AGivenSizeAndAScriptsPictureAreNotFitted) {
    EXPECT_EQ(open({"--size", "1100x700"}).settle()["size"], Json({1100, 700}));
    RunningWindow script({"--pattern", "bars", "--frames", "1"},
                         server->environment() + twoMonitors);
    EXPECT_EQ(script.latest()["size"], Json({1280, 720}));
}

TEST_F(Monitors, TheFlagPicksOneByNumberOrName) {
    expectAt(open({"--monitor", "1", "--size", "400x300"}), "300 130 400 300");
    expectAt(open({"--monitor", "hdmi-1", "--size", "400x300"}), "1100 280 400 300");
    expectAt(open({"--monitor", "2", "--fullscreen"}), "1000 0 600 900");
}

TEST_F(Monitors, AWrongOneIsRefusedWithTheList) {
    const Outcome outcome = runHdrlab({"--monitor", "3"}, server->environment() + twoMonitors);
    EXPECT_EQ(outcome.status, 2);
    EXPECT_CONTAINS(outcome.err, "there is no monitor \"3\"");
    EXPECT_CONTAINS(outcome.err, "1: DP-1, 1000x600; 2: HDMI-1, 600x900");
}

TEST_F(Monitors, ThePanelsListMovesTheWindowAndAFullScreen) {
    XWindow window = open({"--size", "400x520", "--monitor", "1"});
    for (const char* control : {"Setup", "Monitor", "2: HDMI-1, 600x900"}) window.use(control);
    expectAt(window, "1100 170 400 520");
    window.tap("F11");
    expectAt(window, "1000 0 600 900");
    window.waitForValue("/size", {600, 900});
    for (const char* control : {"Monitor", "1: DP-1, 1000x600"}) window.use(control);
    expectAt(window, "0 0 1000 600");
}

}  // namespace
}  // namespace hdrlab::test
