#include "renderer/output/present/wayland/shm_swapchain.hpp"

#include <algorithm>

#include "renderer/output/gl/state_guard.hpp"

namespace hdrlab::wayland {
namespace {

constexpr size_t kMostBuffers = 3;

// Wayland names a format from its highest bits down, and GL by its channels' order in memory.
struct Layout {
    int bits;
    uint32_t shmFormat;
    GLenum channels;
    GLenum type;

    int pixelBytes() const { return bits == 16 ? 8 : 4; }
};

constexpr std::array kLayouts = std::to_array<Layout>({
    {16, WL_SHM_FORMAT_XBGR16161616F, GL_RGBA, GL_HALF_FLOAT},
    {16, WL_SHM_FORMAT_ABGR16161616F, GL_RGBA, GL_HALF_FLOAT},
    {10, WL_SHM_FORMAT_XBGR2101010, GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV},
    {10, WL_SHM_FORMAT_ABGR2101010, GL_RGBA, GL_UNSIGNED_INT_2_10_10_10_REV},
    {10, WL_SHM_FORMAT_XRGB2101010, GL_BGRA, GL_UNSIGNED_INT_2_10_10_10_REV},
    {10, WL_SHM_FORMAT_ARGB2101010, GL_BGRA, GL_UNSIGNED_INT_2_10_10_10_REV},
    {8, WL_SHM_FORMAT_XRGB8888, GL_BGRA, GL_UNSIGNED_BYTE},
});

const Layout* layoutFor(const Connection& connection, Mode mode) {
    const auto* layout = std::ranges::find_if(kLayouts, [&](const Layout& each) {
        return each.bits == infoOf(mode).bits && connection.takesShmFormat(each.shmFormat);
    });
    return layout != kLayouts.end() ? layout : nullptr;
}

}  // namespace

bool ShmSwapchain::isOffered(const Connection& connection, Mode mode) {
    return layoutFor(connection, mode) != nullptr;
}

ShmSwapchain::ShmSwapchain(Connection& connection, Mode mode)
    : connection_(connection), mode_(mode) {}

gl::Canvas ShmSwapchain::canvas(glm::ivec2 size) {
    const gl::StateGuard guard;
    return reuse(target_, gl::formatOf(mode_), size).canvas();
}

ShmBuffer& ShmSwapchain::freeBuffer(glm::ivec2 size) {
    const auto isFree = [](const ShmBuffer& buffer) { return !buffer.isBusy(); };
    connection_.require(
        [&] { return buffers_.size() < kMostBuffers || std::ranges::any_of(buffers_, isFree); });
    buffers_.remove_if(
        [&](const ShmBuffer& buffer) { return isFree(buffer) && buffer.size() != size; });

    const auto found = std::ranges::find_if(buffers_, isFree);
    if (found != buffers_.end()) return *found;
    const Layout& layout = *layoutFor(connection_, mode_);
    return buffers_.emplace_back(connection_, size, layout.shmFormat, layout.pixelBytes());
}

void ShmSwapchain::attach(wl_surface* surface) {
    if (!target_) return;
    const gl::Canvas drawn = target_->canvas();
    const Layout& layout = *layoutFor(connection_, mode_);
    ShmBuffer& buffer = freeBuffer(drawn.size);
    const gl::StateGuard guard;
    drawn.bind();
    glReadPixels(0, 0, drawn.size.x, drawn.size.y, layout.channels, layout.type,
                 buffer.bytes().data());

    // GL's rows run upward, and Wayland's downward.
    const size_t rowBytes = buffer.bytes().size() / drawn.size.y;
    const auto row = [&](int y) { return buffer.bytes().subspan(y * rowBytes, rowBytes); };
    for (int y = 0; y < drawn.size.y / 2; ++y) {
        std::ranges::swap_ranges(row(y), row(drawn.size.y - 1 - y));
    }
    buffer.attach(surface);
}

}  // namespace hdrlab::wayland
