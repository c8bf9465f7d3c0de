#include "renderer/output/gl/read_back.hpp"

#include <algorithm>

#include <hdrlab/error.hpp>

#include "renderer/output/gl/state_guard.hpp"

namespace hdrlab::gl {

void ReadBack::start(const Target& frame) {
    const StateGuard guard;
    const glm::ivec2 size = frame.canvas().size;
    const Canvas flipped = reuse(flipped_, frame.texture().format(), size).canvas();
    glBindFramebuffer(GL_READ_FRAMEBUFFER, frame.canvas().framebuffer);
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, flipped.framebuffer);
    glBlitFramebuffer(0, 0, size.x, size.y, 0, size.y, size.x, 0, GL_COLOR_BUFFER_BIT, GL_NEAREST);

    if (spare_.empty()) spare_.emplace_back();
    inFlight_.splice(inFlight_.end(), spare_, spare_.begin());
    Slot& slot = inFlight_.back();
    glBindBuffer(GL_PIXEL_PACK_BUFFER, slot.buffer.name());
    const GLsizeiptr bytes = GLsizeiptr{size.x} * size.y * layout_.pixelBytes;
    if (std::exchange(slot.bytes, bytes) != bytes)
        glBufferData(GL_PIXEL_PACK_BUFFER, bytes, nullptr, GL_STREAM_READ);
    flipped.bind();
    glReadPixels(0, 0, size.x, size.y, layout_.channels, layout_.type, nullptr);
    slot.fence.reset(glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0), [](GLsync fence) {
        if (hasContext()) glDeleteSync(fence);
    });
}

bool ReadBack::isReady(GLuint64 waitNanoseconds) const {
    return glClientWaitSync(static_cast<GLsync>(inFlight_.front().fence.get()),
                            GL_SYNC_FLUSH_COMMANDS_BIT, waitNanoseconds) != GL_TIMEOUT_EXPIRED;
}

void ReadBack::finish(std::span<uint8_t> pixels) {
    const StateGuard guard;
    const Slot& slot = inFlight_.front();
    drop();
    glBindBuffer(GL_PIXEL_PACK_BUFFER, slot.buffer.name());
    const void* mapped = glMapBufferRange(GL_PIXEL_PACK_BUFFER, 0, slot.bytes, GL_MAP_READ_BIT);
    if (mapped == nullptr) throw DisplayError("GL cannot read the frame back");
    std::copy_n(static_cast<const uint8_t*>(mapped), std::min(slot.bytes, std::ssize(pixels)),
                pixels.begin());
    glUnmapBuffer(GL_PIXEL_PACK_BUFFER);
}

}  // namespace hdrlab::gl
