// The real program under real Mutter and KWin. `scripts/test --compositors` turns these on.
#include "tests/support/compositor.hpp"
#include "tests/support/desktop.hpp"
#include "tests/support/gpu.hpp"

namespace hdrlab::test {
namespace {

Words headless(const std::string& name) {
    if (name == "mutter")
        return mutter(
            {"--headless", "--virtual-monitor", "1280x720", "--virtual-monitor", "1280x720"});
    return {"kwin_wayland", "--virtual", "--no-lockscreen", "--socket", "test",
            "--width",      "1280",      "--height",        "720"};
}

class Compositors : public testing::Test {
protected:
    void SetUp() override {
        SKIP_WITHOUT_COMPOSITORS();
        writeExr(folder / "flat.exr", Grid<glm::vec3>({16, 9}, {0.40f, 0.18f, 0.07f}));
    }

    Words showFlat(const Words& flags) const {
        return Words{folder / "flat.exr", "--tonemap",         "none",
                     "--no-panel",        "--input-primaries", "rec709"} +
               flags;
    }

    TempFolder folder;
};

class Under : public Compositors, public testing::WithParamInterface<const char*> {};

TEST_P(Under, EachModeThatInfoCallsNativeIsPresented) {
    const Compositor compositor(headless(GetParam()));
    const Json info =
        Json::parse(runTool(hdrlabCommand({"info", "--json"}), compositor.environment()));
    EXPECT_EQ(info["platform"], "wayland");
    EXPECT_EQ(info["display"]["reference_white_nits"]["source"], "compositor");
    EXPECT_EQ(info["modes"]["sdr8"]["native"], true);
    EXPECT_EQ(info["modes"]["pq"]["native"], true);
    std::printf("%s\n", info["modes"].dump(1).c_str());

    for (const Mode mode : kModes) {
        const std::string name(infoOf(mode).name);
        RunningWindow window({"--mode", name, "--time", "0", "--size", "480x270", "--gl-debug"},
                             compositor.environment() + Words{"WAYLAND_DEBUG=1"});
        const Json frame = window.settle();
        const bool native = info["modes"][name]["native"];
        EXPECT_EQ(frame["mode"], name);
        EXPECT_EQ(frame["native"], native);
        EXPECT_EQ(frame["surface_bits"], native ? infoOf(mode).bits : 8);
        EXPECT_EQ(frame["gl_errors"], 0);
        if (native && infoOf(mode).hdr) {
            EXPECT_TRUE(contains(window.process().soFar().err, ".set_image_description("));
        }
        // The compositor's word that it showed a frame.
        EXPECT_TRUE(
            waitUntil([&] { return contains(window.process().soFar().err, ".release()"); }));
    }
}

TEST_P(Under, ContentBeyondTheDisplaysPeakIsAccepted) {
    const Compositor compositor(headless(GetParam()));
    RunningWindow window(
        showFlat({"--mode", "pq", "--peak-nits", "4000", "--exposure", "7", "--size", "320x180"}),
        compositor.environment() + Words{"WAYLAND_DEBUG=1"});
    EXPECT_EQ(window.settle()["notices"], Json::array());
    EXPECT_CONTAINS(window.process().soFar().err, ".set_max_cll(");
    EXPECT_FALSE(contains(window.process().soFar().err, ".failed("));
}

TEST_P(Under, TwoHundredSwapsRaiseNoProtocolError) {
    const Compositor compositor(headless(GetParam()));
    RunningWindow window(
        showFlat({"--cycle-modes", "--frames", "201", "--size", "320x180", "--gl-debug"}),
        compositor.environment());
    const Outcome outcome = window.process().finish();
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    EXPECT_EQ(window.latest()["frame"], 201);
    EXPECT_EQ(window.latest()["gl_errors"], 0);
    EXPECT_EQ(window.latest()["notices"], Json::array());
}

TEST_P(Under, FullscreenWorksAndALostCompositorIsReported) {
    const Compositor compositor(headless(GetParam()));
    RunningWindow window(showFlat({"--mode", "pq", "--size", "320x180", "--fullscreen"}),
                         compositor.environment());
    window.waitForValue("/size", {1280, 720});
    compositor.kill();
    const Outcome outcome = window.process().finish();
    EXPECT_EQ(outcome.status, 3);
    EXPECT_CONTAINS(outcome.err, "connection to the compositor was lost");
}

INSTANTIATE_TEST_SUITE_P(Compositors, Under, testing::Values("mutter", "kwin"),
                         [](const auto& each) { return std::string(each.param); });

// Mutter converts each signal itself, so this is an end-to-end check by code that is not ours.
TEST_F(Compositors, NestedMutterShowsTheSameColourInEveryMode) {
    if (!mutterCanNest()) GTEST_SKIP() << "this Mutter has no --nested";
    const XServer server(24, {800, 600});
    const Compositor compositor(mutter({"--nested"}), server.environment());
    const glm::dvec3 expected =
        255.0 * glm::dvec3(reference::srgb(0.40), reference::srgb(0.18), reference::srgb(0.07));
    const auto centre = [&] { return glm::dvec3(server.grab().at(400, 300)); };

    for (const char* mode : {"sdr8", "pq", "scrgb"}) {
        ASSERT_TRUE(waitUntil([&] { return !isNear(centre(), expected, 20); }))
            << "the last window has gone";
        RunningWindow window(showFlat({"--mode", mode, "--fullscreen"}), compositor.environment());
        EXPECT_EQ(window.settle()["native"], true) << mode;
        waitUntil([&] { return isNear(centre(), expected, 2); });
        EXPECT_TRUE(isNear(centre(), expected, 2)) << mode;
        std::printf("%s: %.0f %.0f %.0f\n", mode, centre().r, centre().g, centre().b);
    }
}

}  // namespace
}  // namespace hdrlab::test
