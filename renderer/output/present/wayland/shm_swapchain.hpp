// Presenting through wl_shm, for a format that EGL has no window config for. Each frame is drawn to
// a texture and read back, which is slower but exact.
#pragma once

#include <deque>
#include <list>

#include "renderer/output/color/color_space.hpp"
#include "renderer/output/gl/read_back.hpp"
#include "renderer/output/present/wayland/color_manager.hpp"
#include "renderer/output/present/wayland/shm_buffer.hpp"

namespace hdrlab::wayland {

class ShmSwapchain {
public:
    static bool isOffered(const Connection& connection, Mode mode);

    ShmSwapchain(Connection& connection, Mode mode);

    gl::Canvas canvas(glm::ivec2 size);

    // Starts to read back what was drawn, which keeps its description with it.
    void submit(const ReadyDescription& description);
    bool hasFrames() const { return !frames_.empty(); }
    // Whether the oldest has arrived, or cannot be put off any longer.
    bool isDue(GLuint64 waitNanoseconds) const;
    // Attaches the oldest, and returns its description. The caller commits.
    ReadyDescription attach(wl_surface* surface);
    void dropFrames();

private:
    struct Frame {
        glm::ivec2 size;
        ReadyDescription description;
    };

    ShmBuffer& freeBuffer(glm::ivec2 size);

    Connection& connection_;
    Mode mode_;
    std::optional<gl::Target> target_;
    gl::ReadBack readBack_;
    std::deque<Frame> frames_;
    std::list<ShmBuffer> buffers_;
};

}  // namespace hdrlab::wayland
