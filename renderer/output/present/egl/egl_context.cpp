#include "renderer/output/present/egl/egl_context.hpp"

#include <algorithm>
#include <map>

#include <fmt/core.h>

#include "renderer/output/gl/state_guard.hpp"

namespace hdrlab {
namespace {

using Contexts = std::map<std::pair<EGLenum, void*>, std::weak_ptr<EglContext>>;

Contexts& contexts() {
    static Contexts all;
    return all;
}

EGLDisplay displayOf(EGLenum platform, void* nativeDisplay) {
    if (!hasEglClientExtension("EGL_EXT_platform_base")) {
        throw DisplayError("no EGL driver was found; install Mesa's (libegl-mesa0) or your GPU's");
    }
    return eglGetPlatformDisplayEXT(platform, nativeDisplay, nullptr);
}

// As epoxy counts: 33 for 3.3.
int versionOf(const ContextOptions& options) {
    return std::max(10 * options.glMajor + options.glMinor, 33);
}

std::string describe(const ContextOptions& options) {
    return fmt::format("OpenGL {}.{} {}{}", versionOf(options) / 10, versionOf(options) % 10,
                       options.compatibilityProfile ? "compatibility" : "core",
                       options.debug ? " debug" : "");
}

bool currentContextSuits(const ContextOptions& options) {
    const GLint profile = gl::integer(GL_CONTEXT_PROFILE_MASK);
    const GLint flags = gl::integer(GL_CONTEXT_FLAGS);
    return (!options.debug || (flags & GL_CONTEXT_FLAG_DEBUG_BIT) != 0) &&
           epoxy_gl_version() >= versionOf(options) &&
           (!options.compatibilityProfile || (profile & GL_CONTEXT_COMPATIBILITY_PROFILE_BIT) != 0);
}

}  // namespace

void failWithEglError(std::string_view what) {
    throw DisplayError(fmt::format("{} (EGL error {:#x})", what, eglGetError()));
}

bool hasEglClientExtension(const char* name) {
    return epoxy_has_egl() && epoxy_has_egl_extension(EGL_NO_DISPLAY, name);
}

std::shared_ptr<EglContext> EglContext::shared(EGLenum platform, void* nativeDisplay,
                                               const ContextOptions& options) {
    std::weak_ptr<EglContext>& slot = contexts()[{platform, nativeDisplay}];
    std::shared_ptr<EglContext> context = slot.lock();
    if (!context) {
        slot = context = std::make_shared<EglContext>(displayOf(platform, nativeDisplay), options,
                                                      EGL_NO_CONTEXT);
        return context;
    }
    context->makeCurrent();
    if (!currentContextSuits(options)) {
        throw DisplayError(fmt::format(
            "swap chains share one context, and the first did not ask for {}", describe(options)));
    }
    return context;
}

void EglContext::forgetWindowContexts() {
    std::erase_if(contexts(), [](const auto& entry) {
        return entry.first.first == EGL_PLATFORM_X11_EXT ||
               entry.first.first == EGL_PLATFORM_WAYLAND_EXT;
    });
}

// Initialising is not counted, so a display that someone else initialised is theirs to terminate.
EglContext::EglContext(EGLDisplay display, const ContextOptions& options, EGLContext sharesWith)
    : display_(display),
      ownsDisplay_(display_ != EGL_NO_DISPLAY && eglQueryString(display_, EGL_VERSION) == nullptr),
      options_(options) {
    if (display_ == EGL_NO_DISPLAY || eglInitialize(display_, nullptr, nullptr) == EGL_FALSE)
        failWithEglError("EGL has no driver that works here");
    try {
        createContext(sharesWith);
    } catch (const DisplayError&) {
        if (ownsDisplay_) eglTerminate(display_);
        throw;
    }
}

void EglContext::createContext(EGLContext sharesWith) {
    for (const char* needed : {"EGL_KHR_no_config_context", "EGL_KHR_surfaceless_context"}) {
        if (!hasExtension(needed)) throw DisplayError(fmt::format("this EGL lacks {}", needed));
    }
    const EGLint profile = options_.compatibilityProfile
                               ? EGL_CONTEXT_OPENGL_COMPATIBILITY_PROFILE_BIT
                               : EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT;
    const EGLint flags = options_.debug ? EGL_CONTEXT_OPENGL_DEBUG_BIT_KHR : 0;
    const std::array<EGLint, 9> attributes{EGL_CONTEXT_MAJOR_VERSION,
                                           versionOf(options_) / 10,  //
                                           EGL_CONTEXT_MINOR_VERSION,
                                           versionOf(options_) % 10,  //
                                           EGL_CONTEXT_OPENGL_PROFILE_MASK,
                                           profile,  //
                                           EGL_CONTEXT_FLAGS_KHR,
                                           flags,  //
                                           EGL_NONE};
    eglBindAPI(EGL_OPENGL_API);
    context_ = eglCreateContext(display_, EGL_NO_CONFIG_KHR, sharesWith, attributes.data());
    if (context_ == EGL_NO_CONTEXT)
        failWithEglError(fmt::format("the driver has no {} context", describe(options_)));
    if (!tryMakeCurrent(EGL_NO_SURFACE)) {
        eglDestroyContext(display_, context_);
        throw DisplayError(
            "the GL context cannot be made current; if one of your window library's is, release "
            "that first, as glfwMakeContextCurrent(nullptr) does");
    }
    glDisable(GL_DITHER);  // On by default, and the output pass does its own.
}

EglContext::~EglContext() {
    if (isCurrent()) release();
    eglDestroyContext(display_, context_);
    if (ownsDisplay_) eglTerminate(display_);
}

void EglContext::release() const {
    eglMakeCurrent(display_, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
}

std::unique_ptr<GlContext> EglContext::makeSibling() const {
    return std::make_unique<EglContext>(display_, options_, context_);
}

bool EglContext::tryMakeCurrent(EGLSurface surface) const {
    if (isCurrent() && eglGetCurrentSurface(EGL_DRAW) == surface) return true;
    eglBindAPI(EGL_OPENGL_API);  // Each thread starts with OpenGL ES.
    return eglMakeCurrent(display_, surface, surface, context_) == EGL_TRUE;
}

void EglContext::makeCurrent(EGLSurface surface) const {
    if (!tryMakeCurrent(surface)) failWithEglError("the GL context cannot be made current");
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

}  // namespace hdrlab
