// An EGL surface on a Wayland surface, for as long as one mode lasts.
#pragma once

#include <wayland-egl.h>

#include "renderer/output/gl/target.hpp"
#include "renderer/output/present/egl/egl_surface.hpp"
#include "renderer/output/present/image_description.hpp"
#include "renderer/output/present/wayland/connection.hpp"

namespace hdrlab::wayland {

class EglWindow {
public:
    // Whether EGL can set the image description of a surface of this mode by itself.
    static bool hasColorSpace(const EglContext& context, Mode mode);

    EglWindow(const EglContext& context, EGLConfig config, wl_surface* surface, glm::ivec2 size,
              Mode mode, bool setsColorSpace);

    EglSurface& surface() { return surface_; }
    gl::Canvas canvas(glm::ivec2 size);

    // For a surface whose image description EGL sets.
    void setMetadata(const HdrMetadata& metadata);
    const HdrMetadata& metadata() const { return metadata_; }

private:
    const EglContext& context_;
    Owned<wl_egl_window> window_;
    EglSurface surface_;
    glm::ivec2 size_;
    HdrMetadata metadata_;
};

}  // namespace hdrlab::wayland
