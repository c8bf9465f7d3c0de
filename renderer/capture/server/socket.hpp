// The socket that clients connect to. libwayland drops whatever it has not read when a client hangs
// up, and that can be the last frame. So each connection is relayed to it, and closed only when it
// has read everything.
#pragma once

#include <wayland-server.h>

#include <filesystem>
#include <list>
#include <memory>

#include "renderer/support/linux/descriptor.hpp"

namespace hdrlab::capture {

class Socket {
public:
    // Throws DisplayError if there is nowhere to put it.
    explicit Socket(wl_display* display);
    Socket(const Socket&) = delete;
    Socket& operator=(const Socket&) = delete;
    ~Socket();

    // It is in a folder of its own, which only this user can enter.
    std::filesystem::path path() const { return folder_ / "wayland"; }
    bool wasUsed() const { return wasUsed_; }
    pid_t processOf(const wl_client* client) const;

private:
    struct Relay;
    using Source = std::unique_ptr<wl_event_source, int (*)(wl_event_source*)>;

    Source watch(int file, wl_event_loop_fd_func_t onReadable, void* data);
    void accept();

    wl_display* display_;
    std::filesystem::path folder_;
    Descriptor listener_;
    Source source_;
    std::list<Relay> relays_;
    bool wasUsed_ = false;
};

}  // namespace hdrlab::capture
