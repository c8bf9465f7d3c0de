// An EGL surface on a Wayland surface, for as long as one mode lasts.
#pragma once

#include <wayland-egl.h>

#include "renderer/output/gl/target.hpp"
#include "renderer/output/present/egl/egl_context.hpp"
#include "renderer/output/present/wayland/connection.hpp"

namespace hdrlab::wayland {

class EglWindow {
public:
    // Whether EGL can tag a surface of this mode by itself.
    static bool hasColorSpace(const EglContext& context, Mode mode);

    EglWindow(EglContext& context, wl_surface* surface, glm::ivec2 size, Mode mode, bool tagged);
    EglWindow(const EglWindow&) = delete;
    EglWindow& operator=(const EglWindow&) = delete;
    ~EglWindow();

    gl::Canvas canvas(glm::ivec2 size);

    // For a surface that EGL tags.
    void setMetadata(const HdrMetadata& metadata);

private:
    EglContext& context_;
    Owned<wl_egl_window> window_;
    glm::ivec2 size_;
    HdrMetadata metadata_;
};

}  // namespace hdrlab::wayland
