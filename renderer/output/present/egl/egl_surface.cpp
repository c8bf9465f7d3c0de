#include "renderer/output/present/egl/egl_surface.hpp"

#include "renderer/output/gl/state_guard.hpp"

namespace hdrlab {

EglSurface::EglSurface(const EglContext& context, EGLConfig config, void* nativeWindow,
                       std::vector<EGLint> attributes)
    : context_(context) {
    attributes.push_back(EGL_NONE);
    surface_ = eglCreatePlatformWindowSurfaceEXT(context.display(), config, nativeWindow,
                                                 attributes.data());
    if (surface_ == EGL_NO_SURFACE) failWithEglError("the driver refused the window surface");
    try {
        makeCurrent();
    } catch (const DisplayError&) {
        eglDestroySurface(context.display(), surface_);
        throw;
    }
    // A context that was first made current with no surface draws to nothing until told.
    const gl::StateGuard guard;
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glDrawBuffer(GL_BACK);
    glReadBuffer(GL_BACK);
}

EglSurface::~EglSurface() {
    // A surface that is still bound lives on, and the next one on its window fails.
    if (eglGetCurrentSurface(EGL_DRAW) == surface_) context_.tryMakeCurrent(EGL_NO_SURFACE);
    eglDestroySurface(context_.display(), surface_);
}

void EglSurface::setAttribute(EGLint name, EGLint value) const {
    eglSurfaceAttrib(context_.display(), surface_, name, value);
}

void EglSurface::noticeResize() const {
    context_.makeCurrent(EGL_NO_SURFACE);
    makeCurrent();
}

void EglSurface::swapBuffers(bool vsync) {
    if (vsync != vsync_) eglSwapInterval(context_.display(), vsync ? 1 : 0);
    vsync_ = vsync;
    if (eglSwapBuffers(context_.display(), surface_) == EGL_FALSE)
        failWithEglError("the frame could not be presented");
}

}  // namespace hdrlab
