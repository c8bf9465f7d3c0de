#include "renderer/capture/server/shared_memory.hpp"

#include <sys/mman.h>
#include <sys/stat.h>

#include <algorithm>

#include <fmt/core.h>

#include "renderer/capture/fault.hpp"
#include "single-pixel-buffer-v1-server.h"

namespace hdrlab::capture {
namespace {

using PoolFile = std::shared_ptr<const Descriptor>;

class HeldBuffer;

struct BufferState {
    BufferLayout layout;
    PoolFile file;
    int64_t offset = 0;
    std::weak_ptr<HeldBuffer> held;
    bool isRedrawnInPlace = false;  // Its client does not wait to get it back.

    size_t length() const {
        return layout.stride * (layout.size.y - 1) +
               size_t{1} * layout.size.x * layout.format->bytesPerPixel;
    }

    [[noreturn]] void failAsShrunk() const {
        throw Fault(Fault::shrankMemory,
                    fmt::format("the program's shared memory has shrunk, or was never large "
                                "enough: its {}x{} buffer needs {} bytes",
                                layout.size.x, layout.size.y, offset + length()));
    }

    void requireWhole() const {
        struct stat status {};
        if (fstat(file->number(), &status) != 0 ||
            status.st_size < offset + static_cast<int64_t>(length()))
            failAsShrunk();
    }
};

class HeldBuffer final : public Buffer {
public:
    explicit HeldBuffer(Handle object)
        : Buffer(object->state<BufferState>().layout), object_(std::move(object)) {}
    ~HeldBuffer() override {
        if (!isLoaded()) object_->send("release");
    }

    bool isLoaded() const { return !bytes_.empty(); }

    void load() override {
        const BufferState& state = object_->state<BufferState>();
        if (object_->isAlive()) state.requireWhole();
        if (isLoaded()) return;
        Bytes bytes(state.length());
        for (size_t filled = 0; filled < bytes.size();) {
            const ssize_t count = pread(state.file->number(), &bytes[filled], bytes.size() - filled,
                                        state.offset + static_cast<off_t>(filled));
            if (count <= 0) state.failAsShrunk();
            filled += static_cast<size_t>(count);
        }
        bytes_ = std::move(bytes);
        object_->send("release");
    }

private:
    Handle object_;
};

const PixelFormat& formatWith(int64_t code) {
    const auto format = std::ranges::find(pixelFormats(), code, &PixelFormat::code);
    if (format != pixelFormats().end()) return *format;
    std::string fourcc;
    for (int shift = 0; shift < 32; shift += 8) fourcc += static_cast<char>(code >> shift);
    throw Fault(Fault::unsupported,
                fmt::format("the program made a buffer in the format {} ({:#x}), which the display "
                            "had not offered; hdrlab reads only RGB formats",
                            fourcc, code));
}

void createBuffer(const Request& request) {
    const Arguments& n = request.numbers;  // Offset, width, height, stride and format.
    const glm::ivec2 size(n[1], n[2]);
    requireSaneSize("buffer", size);
    const PixelFormat& format = formatWith(n[4]);
    if (n[0] < 0 || std::min(size.x, size.y) <= 0 || n[3] < n[1] * format.bytesPerPixel ||
        n[3] * n[2] > INT32_MAX) {
        throw Fault(Fault::unsupported,
                    fmt::format("the program made an impossible buffer: {}x{} pixels of {}, with a "
                                "stride of {} bytes and an offset of {}",
                                size.x, size.y, format.name, n[3], n[0]));
    }
    request.created->state<BufferState>() = {
        {&format, size, static_cast<size_t>(n[3])}, request.target->state<PoolFile>(), n[0]};
}

// Its colour is put in a file, so that it is like any other buffer.
void createSinglePixel(const Request& request) {
    std::array<uint16_t, 4> rgba{};
    for (size_t i = 0; i < rgba.size(); ++i)
        rgba[i] = static_cast<uint16_t>(request.numbers[i] >> 16);
    const PoolFile file = std::make_shared<Descriptor>(memfd_create("pixel", MFD_CLOEXEC));
    if (write(file->number(), rgba.data(), sizeof rgba) < 0) throw std::bad_alloc();
    request.created->state<BufferState>() = {{&kSinglePixel, {1, 1}, sizeof rgba}, file};
}

}  // namespace

SharedMemory::SharedMemory(Wire& wire) {
    wire.offer(wp_single_pixel_buffer_manager_v1_interface, 1);
    wire.handle(wp_single_pixel_buffer_manager_v1_interface, [](const Request& request) {
        if (request.created) createSinglePixel(request);
    });
    wire.offer(wl_shm_interface, 1, [](const Handle& shm) {
        for (const PixelFormat& format : pixelFormats()) shm->send("format", {format.code});
    });
    wire.handle(wl_shm_interface, [](const Request& request) {
        if (request.name == "create_pool") request.created->state<PoolFile>() = request.file;
    });
    wire.handle(wl_shm_pool_interface, [](const Request& request) {
        if (request.name == "create_buffer") createBuffer(request);
        // Only the file's own size limits a read, so a pool's size need not be kept.
    });
}

std::shared_ptr<Buffer> SharedMemory::hold(const Handle& buffer) {
    auto& state = buffer->state<BufferState>();
    if (!state.file) return nullptr;  // Making it was a fault.
    state.requireWhole();
    if (const auto before = state.held.lock(); before && !before->isLoaded())
        state.isRedrawnInPlace = true;

    auto held = std::make_shared<HeldBuffer>(buffer);
    state.held = held;
    if (state.isRedrawnInPlace) held->load();
    std::erase_if(held_, [](const auto& each) { return each.second.expired(); });
    held_.emplace_back(Clock::now(), held);
    return held;
}

void SharedMemory::loadThoseHeldLong() {
    // Copying 1080p takes a few milliseconds, which is little beside this.
    constexpr std::chrono::milliseconds kLong{100};
    while (!held_.empty() && Clock::now() - held_.front().first > kLong) {
        const std::shared_ptr<Buffer> buffer = held_.front().second.lock();
        held_.pop_front();
        if (buffer) buffer->load();
    }
}

}  // namespace hdrlab::capture
