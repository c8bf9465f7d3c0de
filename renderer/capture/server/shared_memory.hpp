// wl_shm. Pixels are read from the client's file, and not through libwayland's mapping of it. The
// last frame then outlives its program, and a file that has shrunk gives an error and not SIGBUS.
#pragma once

#include <chrono>

#include "renderer/capture/server/wire.hpp"
#include "renderer/capture/window.hpp"

namespace hdrlab::capture {

using Clock = std::chrono::steady_clock;

class SharedMemory {
public:
    explicit SharedMemory(Wire& wire);

    // Takes a wl_buffer that has been committed. The client gets it back when the result is loaded
    // or dropped, so a frame that is soon replaced is never copied.
    std::shared_ptr<Buffer> hold(const Handle& buffer);
    // A client that has only one buffer waits to get it back.
    void loadThoseHeldLong();

private:
    std::list<std::pair<Clock::time_point, std::weak_ptr<Buffer>>> held_;  // The oldest is first.
};

}  // namespace hdrlab::capture
