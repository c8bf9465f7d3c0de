#include "renderer/output/present/dxgi/com.hpp"
#include "renderer/output/present/dxgi/dxgi_presenter.hpp"
#include "renderer/output/present/dxgi/wgl_context.hpp"
#include "renderer/output/present/headless/headless_presenter.hpp"
#include "renderer/output/present/platform.hpp"

namespace hdrlab {

bool Swapchain::supportsWayland() {
    return false;
}

// WGL has the functions that came after OpenGL 1.1, and the DLL itself the rest.
Swapchain::GlFunction Swapchain::glFunction(const char* name) {
    if (const FARPROC old = GetProcAddress(GetModuleHandleW(L"opengl32.dll"), name))
        return dxgi::functionAs<GlFunction>(old);
    return dxgi::functionAs<GlFunction>(wglGetProcAddress(name));
}

std::unique_ptr<Presenter> openPresenter(GLFWwindow* window, const ContextOptions& options) {
    return makeDxgiPresenter(window, options);
}

std::unique_ptr<Presenter> openHeadlessPresenter(const ContextOptions& options) {
    return makeHeadlessPresenter(
        [context = dxgi::WglContext::shared(dxgi::WglContext::Use::headless, options)] {
            context->makeCurrent();
        });
}

// Neither the context nor the device belongs to GLFW, so both may outlive it.
void closePresenter(std::unique_ptr<Presenter> presenter, bool /*outlivedGlfw*/) noexcept {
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
