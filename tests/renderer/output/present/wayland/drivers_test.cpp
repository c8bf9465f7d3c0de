// The library on drivers that are not to be had here. Each test stands in front of Mesa as one.
#include <poll.h>

#include <atomic>

#define GLFW_EXPOSE_NATIVE_WAYLAND
#include <GLFW/glfw3.h>
#include <GLFW/glfw3native.h>
#include <epoxy/egl.h>
#include <epoxy/gl.h>

#include "app/cli/self_test.hpp"
#include "app/window/desktop_window.hpp"
#include "renderer/settings/mode_choice.hpp"
#include "tests/renderer/output/present/wayland/fixture.hpp"
#include "tests/support/edid.hpp"

// The linker's --wrap sends the library's calls of poll() here.
static std::atomic<int> waitsForTheCompositor;
// NOLINTBEGIN(bugprone-reserved-identifier)
extern "C" int __real_poll(pollfd* files, nfds_t count, int milliseconds);
extern "C" int __wrap_poll(pollfd* files, nfds_t count, int milliseconds) {
    waitsForTheCompositor += milliseconds != 0 ? 1 : 0;
    return __real_poll(files, count, milliseconds);
}
// NOLINTEND(bugprone-reserved-identifier)

namespace hdrlab::test {
namespace {

template <typename Function>
Function mesa(const char* name) {
    return reinterpret_cast<Function>(eglGetProcAddress(name));
}

// Returns what the server got, once it has.
ServerFrame presentGrey(Swapchain& swapchain, const TestServer& server, float value) {
    const size_t before = server.frames().size();
    glBindFramebuffer(GL_FRAMEBUFFER, swapchain.beginFrame().framebuffer);
    glClearColor(value, value, value, 1);
    glClear(GL_COLOR_BUFFER_BIT);
    swapchain.present(false);
    waitUntil([&] {
        swapchain.poll();
        return server.frames().size() > before;
    });
    return server.frames().at(before);
}

std::function<bool(EGLConfig)> isBroken;

void pretendSomeConfigsAreBroken() {
    static const auto create =
        mesa<PFNEGLCREATEPLATFORMWINDOWSURFACEEXTPROC>("eglCreatePlatformWindowSurfaceEXT");
    epoxy_eglCreatePlatformWindowSurfaceEXT = [](EGLDisplay display, EGLConfig config, void* window,
                                                 const EGLint*) {
        return isBroken(config) ? EGL_NO_SURFACE : create(display, config, window, nullptr);
    };
}

// Mesa has no HDR colour spaces. This driver has, and takes notes.
std::map<EGLint, EGLint> eglAttributes;

void pretendEglHasColorSpaces() {
    static const auto query = mesa<PFNEGLQUERYSTRINGPROC>("eglQueryString");
    static const auto create =
        mesa<PFNEGLCREATEPLATFORMWINDOWSURFACEEXTPROC>("eglCreatePlatformWindowSurfaceEXT");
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
    const ScopedEnvironment environment(server.environment());
    pretendEglHasColorSpaces();
    const DesktopWindow window({.size = {64, 64}});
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

TEST_F(Wayland, AWindowTakesOneSwapChainAtATimeAndOutlivesEach) {
    TestServer server({.outputs = {hdrOutput("DP-1", 200, 800), hdrOutput("DP-2", 100, 400)}});
    const ScopedEnvironment environment(server.environment());
    const DesktopWindow window({.size = {64, 64}});
    for (const size_t nextOutput : {1, 0}) {
        {
            Swapchain swapchain(window.handle());
            EXPECT_THROW(Swapchain{window.handle()}, std::invalid_argument);
            presentGrey(swapchain, server, 1);
            server.moveWindowTo(nextOutput);
        }
        // GLFW now hears that its surface has entered the swap chain's wl_output.
        glfwWaitEventsTimeout(0.1);
    }
    EXPECT_EQ(server.violations(), Words{});
}

TEST_F(Wayland, NativeHandlesFollowTheWindowToAnotherMonitor) {
    TestServer server({.outputs = {hdrOutput("DP-1", 200, 800), hdrOutput("DP-2", 100, 400)}});
    const ScopedEnvironment environment(server.environment());
    const DesktopWindow window({.size = {64, 64}});
    Swapchain swapchain({glfwGetWaylandDisplay(), glfwGetWaylandWindow(window.handle())}, {64, 48});
    EXPECT_EQ(presentGrey(swapchain, server, 0.5f).size, glm::ivec2(64, 48));
    EXPECT_EQ(swapchain.mode(), Mode::pq);
    server.moveWindowTo(1);
    EXPECT_TRUE(waitUntil([&] {
        glfwPollEvents();
        swapchain.poll();
        return swapchain.beginFrame().peakNits == 400 &&
               swapchain.capabilities().display.connector == "DP-2";
    }));
    EXPECT_EQ(server.violations(), Words{});
}

TEST_F(Wayland, ABrokenEglConfigIsPassedOver) {
    const TestServer server;
    const ScopedEnvironment environment(server.environment());
    std::vector<EGLConfig> tried;
    isBroken = [&](EGLConfig config) {
        tried.push_back(config);
        return config == tried.front();
    };
    pretendSomeConfigsAreBroken();
    const DesktopWindow window({.size = {64, 64}});
    Swapchain swapchain(window.handle());
    swapchain.setMode(Mode::sdr8);
    EXPECT_GE(tried.size(), 2U);
    EXPECT_EQ(swapchain.capabilities()[Mode::sdr8].route, "EGL");
    EXPECT_EQ(presentGrey(swapchain, server, 1).top, glm::dvec3(255));
}

TEST_F(Wayland, WhenASwapAndItsRollbackBothFailThereIsStillASurface) {
    const TestServer server({.colorManager = false});
    const ScopedEnvironment environment(server.environment());
    pretendEglHasColorSpaces();
    const DesktopWindow window({.size = {64, 64}});
    Swapchain swapchain(window.handle());
    ASSERT_EQ(swapchain.mode(), Mode::sdr8);

    isBroken = [](EGLConfig) { return true; };
    pretendSomeConfigsAreBroken();
    EXPECT_THROW(swapchain.setMode(Mode::pq), DisplayError);
    EXPECT_EQ(swapchain.mode(), Mode::sdr8);
    EXPECT_EQ(presentGrey(swapchain, server, 1).top, glm::dvec3(255));
    EXPECT_TRUE(swapchain.capabilities()[Mode::sdr8].readsBack);
}

TEST_F(Wayland, WithOnly8BitEglWindowsAutoReadsBackForHdrButNotForSdr) {
    const std::vector<uint8_t> edid = hdrMonitorEdid();
    writeText(folder / "drm/card1-DP-1/edid", std::string(edid.begin(), edid.end()));
    TestServer server({.outputs = {hdrOutput("DP-1", 80, 80)}});
    const ScopedEnvironment environment(server.environment() +
                                        Words{"HDRLAB_DRM_DIR=" + folder / "drm"});
    static const auto get = mesa<PFNEGLGETCONFIGATTRIBPROC>("eglGetConfigAttrib");
    epoxy_eglGetConfigAttrib = [](EGLDisplay display, EGLConfig config, EGLint name,
                                  EGLint* value) {
        const EGLBoolean result = get(display, config, name, value);
        if (name == EGL_RED_SIZE && *value > 8) *value = 0;
        return result;
    };
    DesktopWindow window({.size = {64, 64}});
    Swapchain swapchain(window.handle());
    if (swapchain.capabilities().display.bits.value != 10)
        GTEST_SKIP() << "this build has no libdisplay-info";
    EXPECT_TRUE(swapchain.capabilities()[Mode::sdr10].readsBack);
    EXPECT_EQ(swapchain.beginFrame().mode, Mode::sdr8);
    swapchain.present(false);

    server.changeOutput(0, hdrOutput("DP-1", 200, 800));
    ASSERT_TRUE(waitUntil([&] {
        window.waitForEvents(0);
        return swapchain.poll() && swapchain.capabilities().display.hdr;
    }));
    presentGrey(swapchain, server, 1);
    EXPECT_EQ(swapchain.mode(), Mode::pq);
    EXPECT_EQ(transferOf(server.waitFor([](const ServerFrame& f) { return f.top.g == 1023; }).tag),
              kPq);
}

TEST_F(Wayland, ReadBackWaitsForASlowGpuOnlyWhenItIsThreeFramesBehind) {
    const TestServer server;
    const ScopedEnvironment environment(server.environment());
    const DesktopWindow window({.size = {64, 64}});
    Swapchain swapchain(window.handle());
    swapchain.setMode(Mode::scrgb);

    static bool isGpuDone = false;
    static int stalls = 0;
    static const auto map = mesa<PFNGLMAPBUFFERRANGEPROC>("glMapBufferRange");
    static const auto read = mesa<PFNGLREADPIXELSPROC>("glReadPixels");
    epoxy_glClientWaitSync = [](GLsync, GLbitfield, GLuint64 nanoseconds) -> GLenum {
        stalls += nanoseconds > 1'000'000 ? 1 : 0;
        return isGpuDone ? GL_ALREADY_SIGNALED : GL_TIMEOUT_EXPIRED;
    };
    epoxy_glMapBufferRange = [](GLenum target, GLintptr offset, GLsizeiptr bytes,
                                GLbitfield access) {
        stalls += isGpuDone ? 0 : 1;
        return map(target, offset, bytes, access);
    };
    epoxy_glReadPixels = [](GLint x, GLint y, GLsizei w, GLsizei h, GLenum format, GLenum type,
                            void* pixels) {
        stalls += pixels != nullptr ? 1 : 0;
        read(x, y, w, h, format, type, pixels);
    };

    for (const float value : {0.25f, 0.5f, 0.75f}) {
        EXPECT_EQ(stalls, 0);
        glBindFramebuffer(GL_FRAMEBUFFER, swapchain.beginFrame().framebuffer);
        glClearColor(value, value, value, 1);
        glClear(GL_COLOR_BUFFER_BIT);
        swapchain.present(false);
    }
    EXPECT_EQ(stalls, 1);
    isGpuDone = true;
    swapchain.poll();
    server.waitFor([](const ServerFrame& frame) { return frame.top.g == 0.75; });
    ASSERT_EQ(server.frames().size(), 3U);
    EXPECT_EQ(server.frames()[1].top.g, 0.5);
}

TEST_F(Wayland, TheSelfTestFailsADriverThatSpoilsColoursOrTheReadBack) {
    const TestServer server;
    const ScopedEnvironment environment(server.environment());
    DesktopWindow window({.size = {96, 64}});
    Swapchain swapchain(window.handle());
    const auto failures = [&] {
        std::vector<Mode> failed;
        for (const ModeResult& result : runSelfTest(swapchain, &window))
            if (!result.passed()) failed.push_back(result.mode);
        return failed;
    };
    static const auto blit = mesa<PFNGLBLITFRAMEBUFFERPROC>("glBlitFramebuffer");
    epoxy_glBlitFramebuffer = [](GLint, GLint, GLint w, GLint h, GLint, GLint, GLint, GLint,
                                 GLbitfield mask, GLenum filter) {
        blit(0, 0, w, h, 0, 0, w, h, mask, filter);  // It never flips.
    };
    EXPECT_EQ(failures(), std::vector{Mode::scrgb});

    epoxy_glDrawArrays = [](GLenum, GLint, GLsizei) {};
    EXPECT_EQ(failures().size(), 4U);
}

TEST_F(Wayland, NewMetadataIsNeverWaitedFor) {
    TestServer server;
    const ScopedEnvironment environment(server.environment());
    const DesktopWindow window({.size = {64, 64}});
    Swapchain swapchain(window.handle());
    const Statements first = presentGrey(swapchain, server, 0.5f).tag;
    EXPECT_GT(waitsForTheCompositor.exchange(0), 0) << "the first frame does wait";
    server.fallSilent();
    for (const float peak : {300.0f, 400.0f, 500.0f}) {
        swapchain.setMetadata({.peakNits = peak});
        EXPECT_EQ(presentGrey(swapchain, server, 0.5f).tag, first);
    }
    EXPECT_EQ(waitsForTheCompositor, 0);
}

}  // namespace
}  // namespace hdrlab::test
