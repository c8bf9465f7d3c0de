#include "renderer/output/present/egl/egl_context.hpp"
#include "renderer/output/present/platform.hpp"
#include "renderer/output/present/wayland/wayland_presenter.hpp"
#include "renderer/output/present/x11/x11_presenter.hpp"

namespace hdrlab {

std::shared_ptr<GlContext> headlessContext(const ContextOptions& options) {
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

bool Swapchain::supportsWayland() {
#ifdef HDRLAB_HAS_WAYLAND
    return true;
#else
    return false;
#endif
}

Swapchain::GlFunction Swapchain::glFunction(const char* name) {
    return name != nullptr && epoxy_has_egl() ? eglGetProcAddress(name) : nullptr;
}

WindowKey keyOf(const NativeWindow& window) {
#ifdef HDRLAB_HAS_WAYLAND
    // A later surface may get the address of one that was destroyed, so its ID counts too.
    if (window.waylandSurface != nullptr) return {window.waylandSurface, waylandIdOf(window)};
#endif
    if (window.x11Window != 0) return {window.x11Display, window.x11Window};
    if (window.hwnd != nullptr) throw DisplayError("an HWND works only on Windows");
    throw DisplayError(
        "this build of hdrlab has no Wayland; build it with wayland-protocols 1.41 or later, or "
        "ask your window library for X11");
}

std::unique_ptr<Presenter> openPresenter(const WindowHost& host, const ContextOptions& options) {
#ifdef HDRLAB_HAS_WAYLAND
    if (host.window.waylandSurface != nullptr) return makeWaylandPresenter(host, options);
#endif
    return makeX11Presenter(host, options);
}

void closePresenter(std::unique_ptr<Presenter> presenter, bool hasDisconnected) noexcept {
    if (hasDisconnected) {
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
