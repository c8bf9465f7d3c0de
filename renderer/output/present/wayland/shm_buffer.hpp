// A wl_buffer in shared memory.
#pragma once

#include <span>

#include <glm/vec2.hpp>

#include "renderer/output/present/wayland/connection.hpp"

namespace hdrlab::wayland {

class ShmBuffer {
public:
    // Starts out as zeros. Throws DisplayError if there is no memory for it.
    ShmBuffer(Connection& connection, glm::ivec2 size, uint32_t format, int pixelBytes);
    ShmBuffer(const ShmBuffer&) = delete;
    ShmBuffer& operator=(const ShmBuffer&) = delete;
    ~ShmBuffer();

    glm::ivec2 size() const { return size_; }
    std::span<uint8_t> bytes() const { return bytes_; }

    // From attach() until the compositor has finished reading it.
    bool isBusy() const { return busy_; }
    void attach(wl_surface* surface);

private:
    glm::ivec2 size_;
    std::span<uint8_t> bytes_;
    Owned<wl_buffer> buffer_{nullptr, wl_buffer_destroy};
    bool busy_ = false;
};

}  // namespace hdrlab::wayland
