// An OpenGL context on a hidden window of its own.
#pragma once

#include <windows.h>

#include <memory>
#include <string_view>

#include <hdrlab/swapchain.hpp>

#include "renderer/output/present/dxgi/com.hpp"
#include "renderer/output/present/gl_context.hpp"

namespace hdrlab::dxgi {

// A window that GL has a pixel format on cannot also show a flip-model swap chain. So GL only ever
// draws to textures, and every mode and window can share one context.
class WglContext final : public GlContext {
public:
    enum class Use { windows, headless };

    // The one for this use, made if there is none. It is left current.
    static std::shared_ptr<WglContext> shared(Use use, const ContextOptions& options);

    WglContext(const ContextOptions& options, HGLRC sharesWith);

    void makeCurrent() const override;
    bool isCurrent() const override { return wglGetCurrentContext() == context_.get(); }
    void release() const override { wglMakeCurrent(nullptr, nullptr); }
    std::unique_ptr<GlContext> makeSibling() const override {
        return std::make_unique<WglContext>(options_, context_.get());
    }

    // These four need it current. The first throws ContextLost after a reset of the driver.
    void requireAlive();
    bool hasExtension(std::string_view name) const;
    static Gpu gpu();
    // The GPU's name, and GL's version, in which most drivers give their own.
    static std::string driverName();

private:
    struct Closer {
        void operator()(HWND window) const { DestroyWindow(window); }
        void operator()(HGLRC context) const { wglDeleteContext(context); }
    };

    void adopt(HGLRC context);

    ContextOptions options_;
    std::unique_ptr<std::remove_pointer_t<HWND>, Closer> window_;
    HDC dc_ = nullptr;
    std::unique_ptr<std::remove_pointer_t<HGLRC>, Closer> context_;
    UINT(WINAPI* resetStatus_)() = nullptr;
    bool isLost_ = false;
};

}  // namespace hdrlab::dxgi
