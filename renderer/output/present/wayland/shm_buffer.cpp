#include "renderer/output/present/wayland/shm_buffer.hpp"

#include <sys/mman.h>
#include <unistd.h>

#include <fmt/core.h>

#include <hdrlab/error.hpp>

namespace hdrlab::wayland {

ShmBuffer::ShmBuffer(Connection& connection, glm::ivec2 size, uint32_t format, int pixelBytes)
    : size_(size) {
    const int64_t length = int64_t{size.x} * size.y * pixelBytes;
    const int file = memfd_create("hdrlab", MFD_CLOEXEC);
    void* memory = MAP_FAILED;
    if (file >= 0 && length <= INT32_MAX && ftruncate(file, length) == 0) {
        memory = mmap(nullptr, length, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
    }
    if (memory == MAP_FAILED) {
        if (file >= 0) close(file);
        throw DisplayError(
            fmt::format("there is no shared memory for a {}x{} frame", size.x, size.y));
    }
    bytes_ = {static_cast<uint8_t*>(memory), static_cast<size_t>(length)};

    wl_shm_pool* pool = wl_shm_create_pool(connection.shm(), file, static_cast<int32_t>(length));
    buffer_.reset(wl_shm_pool_create_buffer(pool, 0, size.x, size.y, size.x * pixelBytes, format));
    wl_shm_pool_destroy(pool);
    close(file);

    static constexpr wl_buffer_listener kListener{
        [](void* self, wl_buffer*) { static_cast<ShmBuffer*>(self)->busy_ = false; }};
    wl_buffer_add_listener(buffer_.get(), &kListener, this);
}

ShmBuffer::~ShmBuffer() {
    munmap(bytes_.data(), bytes_.size());
}

void ShmBuffer::attach(wl_surface* surface) {
    wl_surface_attach(surface, buffer_.get(), 0, 0);
    wl_surface_damage(surface, 0, 0, INT32_MAX, INT32_MAX);
    busy_ = true;
}

}  // namespace hdrlab::wayland
