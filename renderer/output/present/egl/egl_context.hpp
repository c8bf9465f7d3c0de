// An EGL display with one OpenGL context.
#pragma once

#include <memory>
#include <string_view>
#include <vector>

#include <epoxy/egl.h>
#include <hdrlab/swapchain.hpp>

#include "renderer/output/present/gl_context.hpp"

namespace hdrlab {

// The context has no config of its own, so it can draw to a surface of any format. That is what
// lets the backbuffer change while every texture and program stays, and lets windows share it.
class EglContext final : public GlContext {
public:
    // The one for this display, made if there is none. It is left current, with no surface.
    static std::shared_ptr<EglContext> shared(EGLenum platform, void* nativeDisplay,
                                              const ContextOptions& options);
    // For when their connection has been closed under them: none of them is used again.
    static void forgetWindowContexts();

    EglContext(EGLDisplay display, const ContextOptions& options, EGLContext sharesWith);
    ~EglContext() override;

    void makeCurrent() const override { makeCurrent(EGL_NO_SURFACE); }
    bool isCurrent() const override { return eglGetCurrentContext() == context_; }
    void release() const override;
    std::unique_ptr<GlContext> makeSibling() const override;

    EGLDisplay display() const { return display_; }
    bool hasExtension(const char* name) const;

    // The window configs with exactly the mode's bits and component type, leanest first.
    std::vector<EGLConfig> windowConfigs(Mode mode) const;
    EGLint attribute(EGLConfig config, EGLint name) const;

    // False if the driver refuses.
    bool tryMakeCurrent(EGLSurface surface) const;
    void makeCurrent(EGLSurface surface) const;

private:
    void createContext(EGLContext sharesWith);

    EGLDisplay display_;
    bool ownsDisplay_;
    ContextOptions options_;
    EGLContext context_ = EGL_NO_CONTEXT;
};

// Whether EGL is installed and has this client extension.
bool hasEglClientExtension(const char* name);

// Throws DisplayError, with EGL's last error after `what`.
[[noreturn]] void failWithEglError(std::string_view what);

}  // namespace hdrlab
