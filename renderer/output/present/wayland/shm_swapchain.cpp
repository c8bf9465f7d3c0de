#include "renderer/output/present/wayland/shm_swapchain.hpp"

#include <algorithm>

namespace hdrlab::wayland {
namespace {

constexpr size_t kMostBuffers = 3;
constexpr size_t kMostFramesInFlight = 2;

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

gl::ReadBack::Layout readLayoutFor(const Connection& connection, Mode mode) {
    const Layout* layout = layoutFor(connection, mode);
    if (layout == nullptr) throw DisplayError("the compositor takes no such shared memory");
    return {layout->channels, layout->type, layout->pixelBytes()};
}

}  // namespace

bool ShmSwapchain::isOffered(const Connection& connection, Mode mode) {
    return layoutFor(connection, mode) != nullptr;
}

ShmSwapchain::ShmSwapchain(Connection& connection, Mode mode)
    : connection_(connection), mode_(mode), readBack_(readLayoutFor(connection, mode)) {}

gl::Canvas ShmSwapchain::canvas(glm::ivec2 size) {
    return reuseAsBackbuffer(target_, mode_, {size.x, size.y});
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

void ShmSwapchain::submit(const ReadyDescription& description) {
    if (!target_) return;
    readBack_.start(*target_);
    frames_.push_back({target_->canvas().size, description});
}

bool ShmSwapchain::isDue(GLuint64 waitNanoseconds) const {
    return frames_.size() > kMostFramesInFlight ||
           (hasFrames() && readBack_.isReady(waitNanoseconds));
}

ReadyDescription ShmSwapchain::attach(wl_surface* surface) {
    ShmBuffer& buffer = freeBuffer(frames_.front().size);
    ReadyDescription description = std::move(frames_.front().description);
    frames_.pop_front();
    readBack_.finish(buffer.bytes());
    buffer.attach(surface);
    return description;
}

void ShmSwapchain::dropFrames() {
    for (; hasFrames(); frames_.pop_front()) readBack_.drop();
}

}  // namespace hdrlab::wayland
