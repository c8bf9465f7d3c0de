#include <GLFW/glfw3.h>

#include "renderer/output/present/egl/egl_context.hpp"
#include "renderer/output/present/headless/headless_presenter.hpp"
#include "renderer/output/present/platform.hpp"
#include "renderer/output/present/wayland/wayland_presenter.hpp"
#include "renderer/output/present/x11/x11_presenter.hpp"

namespace hdrlab {
namespace {

std::shared_ptr<EglContext> headlessContext(const ContextOptions& options) {
    // NVIDIA's driver has devices in place of Mesa's surfaceless platform.
    EGLDeviceEXT device = nullptr;
    EGLint count = 0;
    if (!hasEglClientExtension("EGL_MESA_platform_surfaceless") &&
        hasEglClientExtension("EGL_EXT_platform_device") &&
        eglQueryDevicesEXT(1, &device, &count) == EGL_TRUE && count > 0) {
        return EglContext::shared(EGL_PLATFORM_DEVICE_EXT, device, options);
    }
    return EglContext::shared(EGL_PLATFORM_SURFACELESS_MESA, nullptr, options);
}

}  // namespace

bool Swapchain::supportsWayland() {
#ifdef HDRLAB_HAS_WAYLAND
    return true;
#else
    return false;
#endif
}

Swapchain::GlFunction Swapchain::glFunction(const char* name) {
    return epoxy_has_egl() ? eglGetProcAddress(name) : nullptr;
}

std::unique_ptr<Presenter> openPresenter(GLFWwindow* window, const ContextOptions& options) {
#ifdef HDRLAB_HAS_WAYLAND
    if (glfwGetPlatform() == GLFW_PLATFORM_WAYLAND) return makeWaylandPresenter(window, options);
#endif
#ifdef GLFW_PLATFORM_X11
    if (glfwGetPlatform() != GLFW_PLATFORM_X11) {
        throw DisplayError(
            "this build of hdrlab cannot use GLFW's platform; ask for X11 with glfwInitHint");
    }
#endif
    return makeX11Presenter(window, options);
}

std::unique_ptr<Presenter> openHeadlessPresenter(const ContextOptions& options) {
    return makeHeadlessPresenter([context = headlessContext(options)] { context->makeCurrent(); });
}

void closePresenter(std::unique_ptr<Presenter> presenter, bool outlivedGlfw) noexcept {
    if (outlivedGlfw) {
        EglContext::forgetWindowContexts();
        [[maybe_unused]] const Presenter* abandoned = presenter.release();
        return;
    }
    EGLDisplay display = eglGetCurrentDisplay();
    EGLContext context = eglGetCurrentContext();
    EGLSurface draw = eglGetCurrentSurface(EGL_DRAW);
    EGLSurface read = eglGetCurrentSurface(EGL_READ);
    try {
        presenter->makeCurrent();  // Its GL objects are deleted in whichever context is current.
    } catch (const DisplayError&) {
        if (context != EGL_NO_CONTEXT)
            eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    }
    presenter.reset();
    // This fails harmlessly if they were the presenter's own.
    if (context != EGL_NO_CONTEXT) eglMakeCurrent(display, draw, read, context);
}

}  // namespace hdrlab
