#include "renderer/output/present/egl/egl_context.hpp"

#include <algorithm>

#include <fmt/core.h>

#include <hdrlab/error.hpp>
#include "renderer/inspect/gl_debug.hpp"

namespace hdrlab {
namespace {

[[noreturn]] void fail(std::string_view what) {
    throw DisplayError(fmt::format("{} (EGL error {:#x})", what, eglGetError()));
}

EGLDisplay openDisplay(EGLenum platform, void* nativeDisplay) {
    if (!hasEglClientExtension("EGL_EXT_platform_base")) {
        throw DisplayError("no EGL driver was found; install Mesa's (libegl-mesa0) or your GPU's");
    }
    EGLDisplay display = eglGetPlatformDisplayEXT(platform, nativeDisplay, nullptr);
    if (display == EGL_NO_DISPLAY || eglInitialize(display, nullptr, nullptr) == EGL_FALSE) {
        fail("EGL has no driver that works here");
    }
    return display;
}

}  // namespace

bool hasEglClientExtension(const char* name) {
    return epoxy_has_egl() && epoxy_has_egl_extension(EGL_NO_DISPLAY, name);
}

EglContext::EglContext(EGLenum platform, void* nativeDisplay, const ContextOptions& options)
    : display_(openDisplay(platform, nativeDisplay)) {
    try {
        createContext(options);
    } catch (const DisplayError&) {
        eglTerminate(display_);
        throw;
    }
}

void EglContext::createContext(const ContextOptions& options) {
    for (const char* needed : {"EGL_KHR_no_config_context", "EGL_KHR_surfaceless_context"}) {
        if (!hasExtension(needed)) throw DisplayError(fmt::format("this EGL lacks {}", needed));
    }
    const std::array<EGLint, 9> attributes{EGL_CONTEXT_MAJOR_VERSION,
                                           3,  //
                                           EGL_CONTEXT_MINOR_VERSION,
                                           3,  //
                                           EGL_CONTEXT_OPENGL_PROFILE_MASK,
                                           EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,  //
                                           EGL_CONTEXT_FLAGS_KHR,
                                           options.debug ? EGL_CONTEXT_OPENGL_DEBUG_BIT_KHR : 0,  //
                                           EGL_NONE};
    eglBindAPI(EGL_OPENGL_API);
    context_ = eglCreateContext(display_, EGL_NO_CONFIG_KHR, EGL_NO_CONTEXT, attributes.data());
    if (context_ == EGL_NO_CONTEXT ||
        eglMakeCurrent(display_, EGL_NO_SURFACE, EGL_NO_SURFACE, context_) == EGL_FALSE) {
        fail("the driver has no OpenGL 3.3 core context");
    }
    if (options.debug) gl::enableDebugOutput();
    glDisable(GL_DITHER);  // On by default, and the output pass does its own.
}

EglContext::~EglContext() {
    closeSurface();
    eglMakeCurrent(display_, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
    eglDestroyContext(display_, context_);
    eglTerminate(display_);
}

bool EglContext::hasExtension(const char* name) const {
    return epoxy_extension_in_string(eglQueryString(display_, EGL_EXTENSIONS), name);
}

EGLint EglContext::attribute(EGLConfig config, EGLint name) const {
    EGLint value = 0;
    eglGetConfigAttrib(display_, config, name, &value);
    return value;
}

std::vector<EGLConfig> EglContext::windowConfigs(Mode mode) const {
    // eglChooseConfig takes sizes as minimums, so the whole list is filtered here.
    EGLint count = 0;
    eglGetConfigs(display_, nullptr, 0, &count);
    std::vector<EGLConfig> configs(static_cast<size_t>(count));
    eglGetConfigs(display_, configs.data(), count, &count);

    const bool knowsFloat = hasExtension("EGL_EXT_pixel_format_float");
    std::erase_if(configs, [&](EGLConfig config) {
        const bool isFloat = knowsFloat && attribute(config, EGL_COLOR_COMPONENT_TYPE_EXT) ==
                                               EGL_COLOR_COMPONENT_TYPE_FLOAT_EXT;
        const int bits = infoOf(mode).bits;
        return (attribute(config, EGL_SURFACE_TYPE) & EGL_WINDOW_BIT) == 0 ||
               (attribute(config, EGL_RENDERABLE_TYPE) & EGL_OPENGL_BIT) == 0 ||
               attribute(config, EGL_SAMPLES) > 1 || isFloat != (mode == Mode::scrgb) ||
               attribute(config, EGL_RED_SIZE) != bits ||
               attribute(config, EGL_GREEN_SIZE) != bits ||
               attribute(config, EGL_BLUE_SIZE) != bits;
    });
    // The modes are named for formats with alpha; depth and stencil would be wasted.
    std::ranges::stable_sort(configs, {}, [&](EGLConfig config) {
        return std::pair(attribute(config, EGL_ALPHA_SIZE) == 0,
                         attribute(config, EGL_DEPTH_SIZE) + attribute(config, EGL_STENCIL_SIZE));
    });
    return configs;
}

void EglContext::openSurface(EGLConfig config, void* nativeWindow, std::vector<EGLint> attributes) {
    closeSurface();
    attributes.push_back(EGL_NONE);
    surface_ = eglCreatePlatformWindowSurfaceEXT(display_, config, nativeWindow, attributes.data());
    if (surface_ == EGL_NO_SURFACE ||
        eglMakeCurrent(display_, surface_, surface_, context_) == EGL_FALSE) {
        fail("the driver refused the window surface");
    }
    // A context that was first made current with no surface draws to nothing until told.
    glBindFramebuffer(GL_FRAMEBUFFER, 0);
    glDrawBuffer(GL_BACK);
    glReadBuffer(GL_BACK);
}

void EglContext::closeSurface() {
    if (surface_ == EGL_NO_SURFACE) return;
    // A surface that is still bound lives on, and the next one on its window fails.
    eglMakeCurrent(display_, EGL_NO_SURFACE, EGL_NO_SURFACE, context_);
    eglDestroySurface(display_, surface_);
    surface_ = EGL_NO_SURFACE;
    vsync_.reset();
}

void EglContext::setSurfaceAttribute(EGLint name, EGLint value) {
    eglSurfaceAttrib(display_, surface_, name, value);
}

void EglContext::noticeResize() {
    eglMakeCurrent(display_, EGL_NO_SURFACE, EGL_NO_SURFACE, context_);
    eglMakeCurrent(display_, surface_, surface_, context_);
}

void EglContext::swapBuffers(bool vsync) {
    if (vsync != vsync_) eglSwapInterval(display_, vsync ? 1 : 0);
    vsync_ = vsync;
    if (eglSwapBuffers(display_, surface_) == EGL_FALSE) fail("the frame could not be presented");
}

}  // namespace hdrlab
