#include "renderer/output/present/dxgi/com.hpp"
#include "renderer/output/present/dxgi/dxgi_presenter.hpp"
#include "renderer/output/present/dxgi/wgl_context.hpp"
#include "renderer/output/present/platform.hpp"

namespace hdrlab {

bool Swapchain::supportsWayland() {
    return false;
}

// WGL has the functions that came after OpenGL 1.1, and the DLL itself the rest.
Swapchain::GlFunction Swapchain::glFunction(const char* name) {
    if (name == nullptr) return nullptr;
    if (const FARPROC old = GetProcAddress(GetModuleHandleW(L"opengl32.dll"), name))
        return dxgi::functionAs<GlFunction>(old);
    return dxgi::functionAs<GlFunction>(wglGetProcAddress(name));
}

WindowKey keyOf(const NativeWindow& window) {
    if (window.hwnd == nullptr) throw DisplayError("on Windows, the window must be an HWND");
    return {window.hwnd, 0};
}

std::unique_ptr<Presenter> openPresenter(const WindowHost& host, const ContextOptions& options) {
    if (IsWindow(static_cast<HWND>(host.window.hwnd)) == FALSE)
        throw std::invalid_argument("the HWND is not a window");
    return makeDxgiPresenter(host, options);
}

std::shared_ptr<GlContext> headlessContext(const ContextOptions& options) {
    return dxgi::WglContext::shared(dxgi::WglContext::Use::headless, options);
}

// Neither the context nor the device belongs to the window library, so both may outlive it.
void closePresenter(std::unique_ptr<Presenter> presenter, bool /*hasDisconnected*/) noexcept {
    HDC dc = wglGetCurrentDC();
    HGLRC context = wglGetCurrentContext();
    try {
        presenter->makeCurrent();  // Its GL objects are deleted in whichever context is current.
    } catch (const DisplayError&) {
        wglMakeCurrent(nullptr, nullptr);
    }
    const bool wasItsOwn = wglGetCurrentContext() == context;
    presenter.reset();
    if (!wasItsOwn && context != nullptr) wglMakeCurrent(dc, context);
}

}  // namespace hdrlab
