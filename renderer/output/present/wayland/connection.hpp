// hdrlab's side of the window library's Wayland connection.
#pragma once

#include <wayland-client.h>

#include <functional>
#include <memory>
#include <set>
#include <string>
#include <vector>

namespace hdrlab::wayland {

template <typename T>
using Owned = std::unique_ptr<T, void (*)(T*)>;

// For a listener's events that are of no interest.
inline constexpr auto kIgnore = [](auto... /*arguments*/) {};

// Its objects have an event queue of their own, so waiting for them never runs the window's
// callbacks.
class Connection {
public:
    struct Global {
        uint32_t id;
        std::string interface;
        uint32_t version;
    };

    explicit Connection(wl_display* display);

    const std::vector<Global>& globals() const { return globals_; }
    void* bind(const Global& global, const wl_interface& interface, uint32_t version) const;
    // The first global of this kind, at version 1; null if there is none.
    template <typename T>
    Owned<T> bind(const wl_interface& interface, void (*destroy)(T*)) const {
        for (const Global& global : globals_) {
            if (global.interface == interface.name) {
                return {static_cast<T*>(bind(global, interface, 1)), destroy};
            }
        }
        return {nullptr, destroy};
    }

    wl_shm* shm() const { return shm_.get(); }
    bool takesShmFormat(uint32_t format) const { return shmFormats_.contains(format); }

    // Moves an object's events to this connection's queue.
    void adopt(void* proxy) const;
    // Moves them to the default queue, where they end a wait for window events.
    static void wakeWindowFor(void* proxy);

    // Each of these throws DisplayError if the compositor has gone.
    void dispatchPending();
    // False if the condition still does not hold after this long.
    bool waitUntil(const std::function<bool()>& condition, double seconds);
    // Throws too if the compositor does not answer.
    void require(const std::function<bool()>& condition);
    void roundTrip();

private:
    [[noreturn]] void lost() const;

    wl_display* display_;
    Owned<wl_event_queue> queue_;
    Owned<wl_registry> registry_;
    std::vector<Global> globals_;
    Owned<wl_shm> shm_{nullptr, wl_shm_destroy};
    std::set<uint32_t> shmFormats_;
};

// Sets `*done` when the callback fires.
Owned<wl_callback> listenFor(wl_callback* callback, bool* done);

}  // namespace hdrlab::wayland
