#include "renderer/output/present/wayland/egl_window.hpp"

#include <cmath>

namespace hdrlab::wayland {
namespace {

// EGL_PRESENT_OPAQUE_EXT is not asked for: it has broken FP16 on NVIDIA, and alpha is 1 anyway.
std::vector<EGLint> attributesFor(Mode mode, bool setsColorSpace) {
    if (!setsColorSpace) return {};
    return {EGL_GL_COLORSPACE, mode == Mode::pq ? EGL_GL_COLORSPACE_BT2020_PQ_EXT
                                                : EGL_GL_COLORSPACE_SCRGB_LINEAR_EXT};
}

}  // namespace

bool EglWindow::hasColorSpace(const EglContext& context, Mode mode) {
    return (mode == Mode::pq && context.hasExtension("EGL_EXT_gl_colorspace_bt2020_pq")) ||
           (mode == Mode::scrgb && context.hasExtension("EGL_EXT_gl_colorspace_scrgb_linear"));
}

EglWindow::EglWindow(const EglContext& context, EGLConfig config, wl_surface* surface,
                     glm::ivec2 size, Mode mode, bool setsColorSpace)
    : context_(context),
      window_(wl_egl_window_create(surface, size.x, size.y), wl_egl_window_destroy),
      surface_(context, config, window_.get(), attributesFor(mode, setsColorSpace)),
      size_(size) {}

gl::Canvas EglWindow::canvas(glm::ivec2 size) {
    if (size != size_) {
        size_ = size;
        wl_egl_window_resize(window_.get(), size.x, size.y, 0, 0);
        surface_.noticeResize();
    }
    return {0, size_};
}

void EglWindow::setMetadata(const HdrMetadata& metadata) {
    if (metadata == metadata_) return;
    metadata_ = metadata;
    const auto set = [&](EGLint name, double value, bool known) {
        const auto scaled = static_cast<EGLint>(std::lround(value * EGL_METADATA_SCALING_EXT));
        surface_.setAttribute(name, known ? scaled : EGL_DONT_CARE);
    };
    if (context_.hasExtension("EGL_EXT_surface_SMPTE2086_metadata")) {
        const Primaries& p = primariesOf(metadata.masteringGamut.value_or(Gamut::rec2020));
        // The extension numbers these eight in order: x then y of red, green, blue and white.
        EGLint name = EGL_SMPTE2086_DISPLAY_PRIMARY_RX_EXT;
        for (const Chromaticity point : {p.red, p.green, p.blue, p.white}) {
            set(name++, point.x, metadata.masteringGamut.has_value());
            set(name++, point.y, metadata.masteringGamut.has_value());
        }
        set(EGL_SMPTE2086_MAX_LUMINANCE_EXT, metadata.masteringPeak, metadata.masteringPeak != 0);
        set(EGL_SMPTE2086_MIN_LUMINANCE_EXT, 0, metadata.masteringPeak != 0);
    }
    if (context_.hasExtension("EGL_EXT_surface_CTA861_3_metadata")) {
        set(EGL_CTA861_3_MAX_CONTENT_LIGHT_LEVEL_EXT, metadata.maxCll, metadata.maxCll != 0);
        set(EGL_CTA861_3_MAX_FRAME_AVERAGE_LEVEL_EXT, metadata.maxFall, metadata.maxFall != 0);
    }
}

}  // namespace hdrlab::wayland
