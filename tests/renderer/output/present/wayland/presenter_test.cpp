// The real program against the test server.
#include <wayland-server.h>

#include <epoxy/egl.h>
#include <gtest/gtest.h>

#include "app/window/window.hpp"
#include "renderer/image/read.hpp"
#include "renderer/settings/mode_choice.hpp"
#include "tests/renderer/output/present/wayland/server_rules.hpp"
#include "tests/support/desktop.hpp"
#include "tests/support/edid.hpp"

namespace hdrlab::test {
namespace {

constexpr int64_t kPq = WP_COLOR_MANAGER_V1_TRANSFER_FUNCTION_ST2084_PQ;

ServerOptions like(const std::string& compositor) {
    ServerOptions options;
    if (compositor == "mutter") {
        options.features = {WP_COLOR_MANAGER_V1_FEATURE_PARAMETRIC,
                            WP_COLOR_MANAGER_V1_FEATURE_SET_LUMINANCES};
    } else if (compositor == "sway") {
        options.features = {WP_COLOR_MANAGER_V1_FEATURE_PARAMETRIC,
                            WP_COLOR_MANAGER_V1_FEATURE_SET_MASTERING_DISPLAY_PRIMARIES};
    }
    return options;
}

class Wayland : public testing::Test {
protected:
    // Paper white above, and half of it below.
    void SetUp() override {
        Grid<glm::vec3> pixels({2, 2}, glm::vec3(1));
        std::ranges::fill(pixels.row(1), glm::vec3(0.5f));
        writeExr(folder / "card.exr", pixels);
    }

    Words showCard(const Words& flags = {}) const {
        return Words{folder / "card.exr", "--no-panel", "--size", "200x200", "--dither", "off",
                     "--input-primaries", "rec709"} +
               flags;
    }

    static Json infoOn(const TestServer& server, const Words& environment = {}) {
        return Json::parse(
            runTool(hdrlabCommand({"info", "--json"}), server.environment() + environment));
    }

    TempFolder folder;
};

Json sourced(double value, const char* source) {
    return {{"value", value}, {"source", source}};
}

TEST_F(Wayland, StartsInHdrWithNoFlagsAndSendsMetadata) {
    const TestServer server;
    RunningWindow window(showCard(), server.environment());
    EXPECT_CONTAINS(window.settle()["badge"].get<std::string>(), "Native HDR: PQ");

    const ServerFrame first = server.waitFor([&](const auto&) { return true; });
    EXPECT_EQ(server.frames().front().tag, first.tag);
    EXPECT_EQ(first.format, WL_SHM_FORMAT_ARGB2101010);
    EXPECT_EQ(first.top, glm::dvec3(592));  // 200 nits.
    EXPECT_EQ(first.tag.at("set_tf_named"), Arguments{kPq});
    EXPECT_EQ(first.tag.at("set_primaries_named"), Arguments{WP_COLOR_MANAGER_V1_PRIMARIES_BT2020});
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

class LikeCompositor : public Wayland, public testing::WithParamInterface<const char*> {};

// A frame with another mode's tag would decode to some other light.
TEST_P(LikeCompositor, PaperWhiteIsTheDesktopsWhiteInEveryFrameOfEveryMode) {
    ServerOptions options = like(GetParam());
    options.outputs = {hdrOutput("DP-1", 320, 900)};
    const TestServer server(options);
    runTool(hdrlabCommand(showCard({"--cycle-modes", "--frames", "41"})), server.environment());

    std::set<uint32_t> formats;
    ASSERT_GE(server.frames().size(), 40U);
    for (const ServerFrame& frame : server.frames()) {
        formats.insert(frame.format);
        ASSERT_NEAR(relativeToWhite(frame.top.g, frame), 1, 0.006)
            << testing::PrintToString(frame.tag);
        ASSERT_NEAR(relativeToWhite(frame.bottom.g, frame), 0.5, 0.004);
    }
    EXPECT_EQ(formats, (std::set<uint32_t>{WL_SHM_FORMAT_ARGB8888, WL_SHM_FORMAT_ARGB2101010,
                                           WL_SHM_FORMAT_XBGR16161616F}));
    EXPECT_EQ(server.violations(), Words{});
}

TEST_P(LikeCompositor, ScreenshotsSpeakOfNitsOnTheDisplay) {
    ServerOptions options = like(GetParam());
    options.outputs = {hdrOutput("DP-1", 320, 900)};
    for (const char* name : {"shot.png", "shot.exr"}) {
        const TestServer server(options);
        runTool(hdrlabCommand(showCard({"--screenshot", folder / name})), server.environment());
        const Image shot = readImage(folder / name);
        EXPECT_NEAR(shot.pixels.at(0, 0).g * shot.space.nitsOfOne.value_or(0), 320, 1.6) << name;
    }
}

INSTANTIATE_TEST_SUITE_P(Wayland, LikeCompositor, testing::Values("kwin", "mutter", "sway"),
                         [](const auto& each) { return std::string(each.param); });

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
    EXPECT_CONTAINS(info["modes"]["scrgb"]["reason"].dump(), "windows_scrgb");
    EXPECT_CONTAINS(infoOn(TestServer(like("sway")))["modes"]["scrgb"]["reason"].dump(),
                    "extended linear");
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
        window.settle();
        const std::vector<ServerFrame> frames = server.frames();
        for (size_t i = before; i < frames.size(); ++i) {
            EXPECT_NEAR(relativeToWhite(frames[i].top.g, frames[i]), 1, 0.006) << mode << " " << i;
        }
    }
}

TEST_F(Wayland, ARefusedDescriptionKeepsThePreviousModeAndSaysWhy) {
    const TestServer server({.refused = {{"set_tf_named", {kPq}}}});
    RunningWindow window(showCard({"--mode", "pq"}), server.environment());
    EXPECT_EQ(window.settle()["mode"], "sdr8");
    EXPECT_CONTAINS(window.latest()["notices"].dump(), "Cannot switch to PQ");
    EXPECT_CONTAINS(window.latest()["notices"].dump(), "not today");
    EXPECT_EQ(server.violations(), Words{});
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
    EXPECT_EQ(server.frames().back().format, WL_SHM_FORMAT_ARGB8888);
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
        const Outcome outcome = window.process().finish(20);
        EXPECT_EQ(outcome.status, 3) << testing::PrintToString(flags);
        EXPECT_CONTAINS(outcome.err, "connection to the compositor was lost");
    }
}

// Mesa has no HDR colour spaces. This stands in front of it as a driver that has, and takes notes.
std::map<EGLint, EGLint> eglAttributes;

void pretendEglHasColorSpaces() {
    static const auto query =
        reinterpret_cast<PFNEGLQUERYSTRINGPROC>(eglGetProcAddress("eglQueryString"));
    static const auto create = reinterpret_cast<PFNEGLCREATEPLATFORMWINDOWSURFACEEXTPROC>(
        eglGetProcAddress("eglCreatePlatformWindowSurfaceEXT"));
    epoxy_eglQueryString = [](EGLDisplay display, EGLint name) {
        if (display == EGL_NO_DISPLAY || name != EGL_EXTENSIONS) return query(display, name);
        static const std::string list =
            std::string(query(display, name)) +
            " EGL_EXT_gl_colorspace_bt2020_pq EGL_EXT_surface_SMPTE2086_metadata"
            " EGL_EXT_surface_CTA861_3_metadata";
        return list.c_str();
    };
    epoxy_eglCreatePlatformWindowSurfaceEXT = [](EGLDisplay display, EGLConfig config, void* window,
                                                 const EGLint* list) {
        for (; *list != EGL_NONE; list += 2) eglAttributes[list[0]] = list[1];
        return create(display, config, window, nullptr);
    };
    epoxy_eglSurfaceAttrib = [](EGLDisplay, EGLSurface, EGLint name, EGLint value) -> EGLBoolean {
        eglAttributes[name] = value;
        return EGL_TRUE;
    };
}

TEST_F(Wayland, WithNoColorManagerEglColorSpacesAreUsedButUnconfirmed) {
    const TestServer server({.colorManager = false});
    adoptEnvironment(server.environment());
    pretendEglHasColorSpaces();
    const Window window({.size = {64, 64}});
    Swapchain swapchain(window.handle());
    EXPECT_STREQ(verdictOf(swapchain.capabilities()[Mode::pq]), "unconfirmed");
    EXPECT_FALSE(swapchain.capabilities()[Mode::scrgb].native);

    swapchain.setMode(Mode::pq);
    swapchain.setMetadata({.gamut = Gamut::p3, .peakNits = 600, .levels = {{550, 90}}});
    swapchain.beginFrame();
    EXPECT_EQ(eglAttributes[EGL_GL_COLORSPACE], EGL_GL_COLORSPACE_BT2020_PQ_EXT);
    EXPECT_EQ(eglAttributes[EGL_SMPTE2086_DISPLAY_PRIMARY_GY_EXT], 34500);
    EXPECT_EQ(eglAttributes[EGL_SMPTE2086_WHITE_POINT_X_EXT], 15635);
    EXPECT_EQ(eglAttributes[EGL_SMPTE2086_MAX_LUMINANCE_EXT], 600 * 50000);
    EXPECT_EQ(eglAttributes[EGL_CTA861_3_MAX_FRAME_AVERAGE_LEVEL_EXT], 90 * 50000);
}

}  // namespace
}  // namespace hdrlab::test
