// Presenting through wl_shm, for a format that EGL has no window config for. Each frame is drawn to
// a texture and read back, which is slow but exact.
#pragma once

#include <list>

#include "renderer/output/color/color_space.hpp"
#include "renderer/output/gl/target.hpp"
#include "renderer/output/present/wayland/shm_buffer.hpp"

namespace hdrlab::wayland {

class ShmSwapchain {
public:
    static bool isOffered(const Connection& connection, Mode mode);

    ShmSwapchain(Connection& connection, Mode mode);

    gl::Canvas canvas(glm::ivec2 size);
    // Attaches what was drawn. The caller commits.
    void attach(wl_surface* surface);

private:
    ShmBuffer& freeBuffer(glm::ivec2 size);

    Connection& connection_;
    Mode mode_;
    std::optional<gl::Target> target_;
    std::list<ShmBuffer> buffers_;
};

}  // namespace hdrlab::wayland
