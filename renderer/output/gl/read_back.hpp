// Copying frames from the GPU to memory while it goes on with the next ones.
#pragma once

#include <list>
#include <memory>
#include <span>

#include "renderer/output/gl/target.hpp"

namespace hdrlab::gl {

// A ring of pixel buffers, each with a fence. Frames come out in the order that they went in.
class ReadBack {
public:
    struct Layout {
        GLenum channels;
        GLenum type;
        int pixelBytes;
    };

    explicit ReadBack(Layout layout) : layout_(layout) {}

    // Only queues GL commands. The frame is turned over on the way, so that its top row is first.
    void start(const Target& frame);

    // These three are about the oldest frame, of which there must be one.
    bool isReady(GLuint64 waitNanoseconds) const;
    // Waits for the GPU if it is not ready.
    void finish(std::span<uint8_t> pixels);
    void drop() { spare_.splice(spare_.end(), inFlight_, inFlight_.begin()); }

private:
    struct Slot {
        Handle<Kind::buffer> buffer;
        GLsizeiptr bytes = 0;
        std::shared_ptr<void> fence;
    };

    Layout layout_;
    std::optional<Target> flipped_;
    std::list<Slot> inFlight_;
    std::list<Slot> spare_;
};

}  // namespace hdrlab::gl
