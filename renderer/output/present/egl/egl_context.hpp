// An EGL display with one OpenGL 3.3 context, and window surfaces for it.
#pragma once

#include <span>
#include <vector>

#include <epoxy/egl.h>

#include "renderer/output/present/presenter.hpp"

namespace hdrlab {

// The context has no config of its own, so it can draw to a surface of any format. That is what
// lets the backbuffer change while every texture and program stays.
class EglContext {
public:
    // Leaves the context current, with no surface.
    EglContext(EGLenum platform, void* nativeDisplay, const ContextOptions& options);
    EglContext(const EglContext&) = delete;
    EglContext& operator=(const EglContext&) = delete;
    ~EglContext();

    bool hasExtension(const char* name) const;

    // The window configs with exactly the mode's bits and component type, leanest first.
    std::vector<EGLConfig> windowConfigs(Mode mode) const;
    EGLint attribute(EGLConfig config, EGLint name) const;

    // Replaces the surface. A native window takes only one, so the old one goes first: if this
    // throws, there is none.
    void openSurface(EGLConfig config, void* nativeWindow, std::vector<EGLint> attributes = {});
    void closeSurface();
    void setSurfaceAttribute(EGLint name, EGLint value);
    // Drivers otherwise learn a window's new size only at the next swap, a frame too late.
    void noticeResize();
    void swapBuffers(bool vsync);

private:
    void createContext(const ContextOptions& options);

    EGLDisplay display_;
    EGLContext context_ = EGL_NO_CONTEXT;
    EGLSurface surface_ = EGL_NO_SURFACE;
    std::optional<bool> vsync_;
};

// Whether EGL is installed and has this client extension.
bool hasEglClientExtension(const char* name);

}  // namespace hdrlab
