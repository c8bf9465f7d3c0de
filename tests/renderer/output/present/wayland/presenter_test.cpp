// The real program against the test server.
#include "renderer/image/read.hpp"
#include "tests/renderer/output/present/wayland/fixture.hpp"
#include "tests/support/edid.hpp"

namespace hdrlab::test {
namespace {

Json sourced(double value, const char* source) {
    return {{"value", value}, {"source", source}};
}

TEST_F(Wayland, StartsInHdrWithNoFlagsAndSendsMetadata) {
    const TestServer server;
    RunningWindow window(showCard(), server.environment());
    EXPECT_CONTAINS(window.settle()["badge"].get<std::string>(), "Native HDR: PQ");

    const ServerFrame first = server.waitFor([&](const auto&) { return true; });
    EXPECT_EQ(server.frames().front().tag, first.tag);
    EXPECT_EQ(first.format, "ARGB2101010");
    EXPECT_EQ(first.top, glm::dvec3(592));  // 200 nits.
    EXPECT_EQ(first.tag.at("set_tf_named"), Arguments{kPq});
    EXPECT_EQ(first.tag.at("set_primaries_named"), Arguments{capture::kNamedBt2020});
    EXPECT_EQ(first.tag.at("set_mastering_luminance"), (Arguments{0, 800}));
    EXPECT_LE(std::abs(first.tag.at("set_max_cll")[0] - 200), 1);
    EXPECT_LE(std::abs(first.tag.at("set_max_fall")[0] - 150), 1);
    EXPECT_EQ(server.violations(), Words{});
}

TEST_F(Wayland, MetadataCanBeTurnedOff) {
    const TestServer server;
    runTool(hdrlabCommand(showCard({"--hdr-metadata", "off", "--frames", "2"})),
            server.environment());
    for (const char* request :
         {"set_mastering_luminance", "set_mastering_display_primaries", "set_max_cll"}) {
        EXPECT_FALSE(server.frames().at(0).tag.contains(request));
    }
}

TEST_F(Wayland, InfoGivesEachValueWithItsSourceAndEachRoute) {
    const Json info = infoOn(TestServer());
    EXPECT_EQ(info["platform"], "wayland");
    EXPECT_EQ(info["auto_mode"], "pq");
    EXPECT_EQ(info["display"]["peak_nits"], sourced(800, "compositor"));
    EXPECT_EQ(info["display"]["reference_white_nits"], sourced(200, "compositor"));
    EXPECT_EQ(info["display"]["full_frame_nits"], sourced(400, "compositor"));
    EXPECT_EQ(info["display"]["min_nits"], sourced(0.05, "compositor"));
    EXPECT_EQ(info["display"]["bits"], sourced(8, "default"));
    EXPECT_EQ(info["display"]["primaries"]["value"]["green"], (Json{0.265, 0.69}));
    EXPECT_CONTAINS(info["modes"]["scrgb"]["reason"].dump(), "extended linear");
    EXPECT_EQ(info["modes"]["pq"]["route"], "EGL");
    EXPECT_EQ(info["modes"]["scrgb"]["route"], "wl_shm read-back");

    const TestServer server;
    RunningWindow window(showCard({"--mode", "scrgb"}), server.environment());
    EXPECT_CONTAINS(window.settle()["badge"].dump(), "wl_shm");
}

TEST_F(Wayland, MissingEventsAndAnImplausiblePeakFallBackToTheEdidAndThenDefaults) {
    const std::vector<uint8_t> edid = hdrMonitorEdid();
    writeText(folder / "drm/card1-HDMI-A-1/edid", std::string(edid.begin(), edid.end()));
    for (const Statements& description :
         {Statements{{"tf_named", {kPq}}}, hdrOutput("", 203, 10000).description}) {
        const ServerOptions options{.outputs = {{"HDMI-1", description}}};
        const Json alone = infoOn(TestServer(options), {"HDRLAB_DRM_DIR=" + folder / "none"});
        EXPECT_EQ(alone["auto_mode"], "pq");
        EXPECT_EQ(alone["display"]["peak_nits"], sourced(1000, "default"));
#ifdef HDRLAB_HAS_DISPLAY_INFO
        EXPECT_EQ(infoOn(TestServer(options),
                         {"HDRLAB_DRM_DIR=" + folder / "drm"})["display"]["peak_nits"],
                  sourced(800, "EDID"));
#endif
    }
    const Json silent = infoOn(TestServer({.outputs = {{"DP-1", {}}}}));
    EXPECT_EQ(silent["auto_mode"], "sdr8");
    EXPECT_EQ(silent["display"]["reference_white_nits"], sourced(203, "default"));
}

TEST_F(Wayland, AutoFollowsBrightnessAndMonitorWhileOverridesStay) {
    TestServer server({.outputs = {hdrOutput("DP-1", 200, 800), hdrOutput("DP-2", 80, 80)}});
    RunningWindow window(showCard({"--peak-nits", "600"}), server.environment());
    const int before = window.settle()["frame"];

    server.changeOutput(0, hdrOutput("DP-1", 100, 1200));
    const Json next =
        window.waitFor("a frame", [&](const Json& frame) { return frame["frame"] > before; });
    EXPECT_EQ(next["paper_white"], 100);
    EXPECT_EQ(next["peak_nits"], 600);
    server.waitFor([](const ServerFrame& frame) { return frame.top.g == 520; });

    server.moveWindowTo(1);
    window.waitForValue("/monitor", "DP-2");
    EXPECT_EQ(window.settle()["mode"], "sdr8");
    server.moveWindowTo(0);
    window.waitForValue("/mode", "pq");
    EXPECT_EQ(window.settle()["peak_nits"], 600);
    for (const ServerFrame& frame : server.frames())
        ASSERT_NEAR(relativeToWhite(frame.top.g, frame), 1, 0.006);
}

TEST_F(Wayland, ResizingAndFractionalScaleReachTheBufferOnBothRoutes) {
    for (const char* mode : {"pq", "scrgb"}) {
        TestServer server;
        RunningWindow window(showCard({"--mode", mode}), server.environment());
        window.settle();
        const size_t before = server.frames().size();
        server.resizeWindow({300, 300}, 180);
        server.waitFor([](const ServerFrame& frame) { return frame.size == glm::ivec2(450); });
        window.waitForValue("/size", {450, 450});
        window.settle();
        const std::vector<ServerFrame> frames = server.frames();
        for (size_t i = before; i < frames.size(); ++i) {
            EXPECT_NEAR(relativeToWhite(frames[i].top.g, frames[i]), 1, 0.006) << mode << " " << i;
        }
    }
}

TEST_F(Wayland, ARefusedDescriptionGivesTheNextBestModeAndSaysWhy) {
    const TestServer server({.refused = {{"set_tf_named", {kPq}}}});
    RunningWindow window(showCard({"--mode", "pq"}), server.environment());
    EXPECT_EQ(window.settle()["mode"], "scrgb");
    EXPECT_CONTAINS(window.latest()["notices"].dump(), "Cannot switch to PQ");
    EXPECT_CONTAINS(window.latest()["notices"].dump(), "not today");
    EXPECT_EQ(server.violations(), Words{});
}

TEST_F(Wayland, ARefusedModeIsNotRemembered) {
    const Words home{"XDG_CONFIG_HOME=" + folder.path()};
    for (const char* stored : {"auto", "pq"}) {
        const std::string text = std::string("mode = '") + stored + "'";
        writeText(folder / "hdrlab/settings.toml", text);
        const TestServer refusing({.refused = {{"set_tf_named", {kPq}}}});
        EXPECT_EQ(RunningWindow(showCard(), refusing.environment() + home).settle()["mode"],
                  "scrgb");
        EXPECT_EQ(readText(folder / "hdrlab/settings.toml"), text);
        const TestServer willing;
        EXPECT_EQ(RunningWindow(showCard(), willing.environment() + home).settle()["mode"], "pq");
    }
}

TEST_F(Wayland, AModeThatIsClickedAndRefusedIsNotRemembered) {
    TestServer server({.refused = {{"set_tf_named", {kLinear}}}});
    RunningWindow window({folder / "card.exr", "--size", "640x1000"},
                         server.environment() + Words{"XDG_CONFIG_HOME=" + folder.path()});
    const std::array<float, 4> box = window.settle()["controls"]["mode"];
    for (const bool isDown : {false, true, false}) {
        const int before = window.latest()["frame"];
        server.movePointer({std::lerp(box[0], box[2], 0.7f), box[1] + 4}, isDown);
        window.waitFor("a frame", [&](const Json& frame) { return frame["frame"] > before + 1; });
    }
    EXPECT_CONTAINS(window.settle()["notices"].dump(), "Cannot switch to scRGB");
    EXPECT_FALSE(std::filesystem::exists(folder / "hdrlab/settings.toml"));
}

TEST_F(Wayland, TheLightLevelsFollowAResize) {
    TestServer server;
    RunningWindow window(showCard(), server.environment());
    window.settle();
    // Black bars now take half of the window.
    server.resizeWindow({400, 200}, 120);
    server.waitFor([](const ServerFrame& frame) {
        return std::abs(frame.tag.at("set_max_fall")[0] - 75) <= 1;
    });
}

TEST_F(Wayland, DraggingPeakTagsTheSurfaceOnlyWhenItEnds) {
    TestServer server;
    RunningWindow window({folder / "card.exr", "--size", "640x1000"}, server.environment());
    const Json box = window.settle()["controls"]["peak-nits"];
    const auto dragTo = [&](float across, bool isDown) {
        const int before = window.latest()["frame"];
        server.movePointer(
            {std::lerp(box[0].get<float>(), box[2].get<float>(), across), box[1].get<float>() + 4},
            isDown);
        window.waitFor("a frame", [&](const Json& frame) { return frame["frame"] > before + 1; });
    };
    dragTo(0.1f, false);
    const size_t start = server.frames().size();
    std::set<int> peaks;
    for (int step = 1; step <= 8; ++step) {
        dragTo(0.1f * static_cast<float>(step), true);
        peaks.insert(window.latest()["peak_nits"].get<int>());
    }
    ASSERT_GE(peaks.size(), 6U);
    const std::vector<ServerFrame> frames = server.frames();
    for (size_t i = start; i < frames.size(); ++i) EXPECT_EQ(frames[i].tag, frames[start - 1].tag);

    dragTo(0.8f, false);
    const double peak = window.settle()["peak_nits"];
    server.waitFor([&](const ServerFrame& frame) {
        return std::abs(descriptionOf(frame.tag).targetPeak() - peak) < 1;
    });
}

TEST_F(Wayland, SdrTransferKeepsItsMeaningInScreenshotsWhileTheWireIsGamma22) {
    writeCard(1, 0.01f);
    for (const auto& [curve, code] : {std::pair{"srgb", 25}, {"gamma22", 31}}) {
        const TestServer server;
        runTool(hdrlabCommand(showCard({"--mode", "sdr8", "--tonemap", "none", "--sdr-transfer",
                                        curve, "--screenshot", folder / "shot.png"})),
                server.environment());
        EXPECT_EQ(server.frames().back().bottom.g, 31);
        EXPECT_EQ(transferOf(server.frames().back().tag), kGamma22);
        EXPECT_NEAR(255 * readImage(folder / "shot.png", {Transfer::linear}).pixels.at(100, 190).g,
                    code, 0.01);
    }
}

TEST_F(Wayland, RefusedMetadataIsLeftOut) {
    const TestServer server({.refused = {{"set_mastering_luminance", {0, 800}}}});
    RunningWindow window(showCard(), server.environment());
    EXPECT_EQ(window.settle()["mode"], "pq");
    EXPECT_FALSE(server.frames().back().tag.contains("set_max_cll"));
    EXPECT_EQ(server.frames().back().top, glm::dvec3(592));
}

TEST_F(Wayland, WithNoColorManagerHdrIsSimulatedWithAReasonAndARemedy) {
    const TestServer server({.colorManager = false});
    RunningWindow window(showCard({"--mode", "pq"}), server.environment());
    const std::string badge = window.settle()["badge"];
    EXPECT_CONTAINS(badge, "Simulated PQ");
    EXPECT_CONTAINS(badge, "no colour management");
    EXPECT_CONTAINS(badge, "GNOME 48");
    EXPECT_EQ(server.frames().back().format, "ARGB8888");
}

TEST_F(Wayland, TheRemedySuitsTheDesktop) {
    for (const auto& [desktop, remedy] :
         {std::pair{"sway", "WLR_RENDERER=vulkan"}, {"gamescope", "run this outside it"}}) {
        const Json info = infoOn(TestServer({.colorManager = false}),
                                 {std::string("XDG_CURRENT_DESKTOP=") + desktop});
        EXPECT_CONTAINS(info["modes"]["pq"]["remedy"].dump(), remedy);
        EXPECT_CONTAINS(info["desktop"].dump(), desktop);
    }
}

TEST_F(Wayland, TheSelfTestReportsEachModeWithNothingPrivate) {
    const std::vector<uint8_t> edid = hdrMonitorEdid();
    writeText(folder / "drm/card1-DP-1/edid", std::string(edid.begin(), edid.end()));
    for (const Words& flags : {Words{}, {"--json"}}) {
        const TestServer server;
        const std::string report =
            runTool(hdrlabCommand(Words{"info", "--self-test"} + flags),
                    server.environment() + Words{"HDRLAB_DRM_DIR=" + folder / "drm"});
        for (const char* part : {"llvmpipe", "hdrlab_tests", "DP-1", "wl_shm read-back",
                                 "st2084_pq, max 800, reference 200", "ext_linear", "gamma22"})
            EXPECT_CONTAINS(report, part);
        for (const char* secret : {kEdidSerial, "/tmp", "/home", "FAIL"})
            EXPECT_FALSE(contains(report, secret)) << secret;

        std::set<std::pair<int64_t, std::string>> presented;
        for (const ServerFrame& frame : server.frames())
            presented.emplace(transferOf(frame.tag), frame.format);
        EXPECT_EQ(presented.size(), 4U);
    }
}

TEST_F(Wayland, TheSelfTestFailsAModeThatIsRefused) {
    const TestServer server({.refused = {{"set_tf_named", {kPq}}}});
    const Outcome outcome = runHdrlab({"info", "--self-test"}, server.environment());
    EXPECT_EQ(outcome.status, 1);
    EXPECT_CONTAINS(outcome.out, "pq     FAIL");
    EXPECT_CONTAINS(outcome.out, "not today");
    EXPECT_CONTAINS(outcome.out, "scrgb  PASS");
}

TEST_F(Wayland, ALostCompositorEndsTheProgramWithAMessage) {
    for (const Words& flags : {Words{},
                               {"--cycle-modes"},
                               {"--mode", "scrgb", "--frames", "99999"},
                               {"--mode", "pq", "--frames", "99999", "--vsync", "off"}}) {
        TestServer server;
        RunningWindow window(showCard(flags), server.environment());
        if (flags.empty()) window.settle();
        server.hangUp();
        const Outcome outcome = window.process().finish();
        EXPECT_EQ(outcome.status, 3) << testing::PrintToString(flags);
        EXPECT_CONTAINS(outcome.err, "connection to the compositor was lost");
    }
}

}  // namespace
}  // namespace hdrlab::test
