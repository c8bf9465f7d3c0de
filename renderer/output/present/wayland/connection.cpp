#include "renderer/output/present/wayland/connection.hpp"

#include <poll.h>

#include <cerrno>
#include <chrono>
#include <cstring>

#include <fmt/core.h>

#include <hdrlab/error.hpp>

namespace hdrlab::wayland {
namespace {

constexpr double kPatienceSeconds = 10;

}  // namespace

Connection::Connection(wl_display* display)
    : display_(display),
      queue_(wl_display_create_queue(display), wl_event_queue_destroy),
      registry_(wl_display_get_registry(display), wl_registry_destroy) {
    static constexpr wl_registry_listener kRegistry{
        .global =
            [](void* self, wl_registry*, uint32_t id, const char* interface, uint32_t version) {
                static_cast<Connection*>(self)->globals_.push_back({id, interface, version});
            },
        .global_remove =
            [](void* self, wl_registry*, uint32_t id) {
                std::erase_if(static_cast<Connection*>(self)->globals_,
                              [&](const Global& global) { return global.id == id; });
            }};
    adopt(registry_.get());
    wl_registry_add_listener(registry_.get(), &kRegistry, this);
    roundTrip();

    static constexpr wl_shm_listener kShm{[](void* self, wl_shm*, uint32_t format) {
        static_cast<Connection*>(self)->shmFormats_.insert(format);
    }};
    shm_ = bind(wl_shm_interface, wl_shm_destroy);
    if (shm_) wl_shm_add_listener(shm_.get(), &kShm, this);
    roundTrip();
}

void* Connection::bind(const Global& global, const wl_interface& interface,
                       uint32_t version) const {
    return wl_registry_bind(registry_.get(), global.id, &interface,
                            std::min(version, global.version));
}

void Connection::adopt(void* proxy) const {
    wl_proxy_set_queue(static_cast<wl_proxy*>(proxy), queue_.get());
}

void Connection::wakeWindowFor(void* proxy) {
    wl_proxy_set_queue(static_cast<wl_proxy*>(proxy), nullptr);
}

void Connection::lost() const {
    const int error = wl_display_get_error(display_);
    if (error != EPROTO) {
        throw DisplayLost(fmt::format("the connection to the compositor was lost ({})",
                                      std::strerror(error != 0 ? error : EPIPE)));
    }
    const wl_interface* interface = nullptr;
    const uint32_t code = wl_display_get_protocol_error(display_, &interface, nullptr);
    throw DisplayLost(fmt::format("the compositor closed the connection: protocol error {} on {}",
                                  code,
                                  interface != nullptr ? interface->name : "a destroyed object"));
}

void Connection::dispatchPending() {
    waitUntil([] { return false; }, 0);
}

bool Connection::waitUntil(const std::function<bool()>& condition, double seconds) {
    using Clock = std::chrono::steady_clock;
    const auto deadline = Clock::now() + std::chrono::duration<double>(seconds);
    for (;;) {
        if (wl_display_dispatch_queue_pending(display_, queue_.get()) < 0 ||
            wl_display_get_error(display_) != 0) {
            lost();
        }
        if (condition()) return true;
        if (wl_display_prepare_read_queue(display_, queue_.get()) != 0) continue;

        wl_display_flush(display_);
        const auto left =
            std::chrono::ceil<std::chrono::milliseconds>(deadline - Clock::now()).count();
        pollfd socket{.fd = wl_display_get_fd(display_), .events = POLLIN};
        if (poll(&socket, 1, static_cast<int>(std::max<int64_t>(left, 0))) > 0) {
            if (wl_display_read_events(display_) < 0) lost();
        } else {
            wl_display_cancel_read(display_);
            if (left <= 0) return false;
        }
    }
}

void Connection::require(const std::function<bool()>& condition) {
    if (!waitUntil(condition, kPatienceSeconds)) {
        throw DisplayLost(
            fmt::format("the compositor has not answered for {} seconds", kPatienceSeconds));
    }
}

void Connection::roundTrip() {
    bool done = false;
    const Owned<wl_callback> callback = listenFor(wl_display_sync(display_), &done);
    adopt(callback.get());
    require([&] { return done; });
}

Owned<wl_callback> listenFor(wl_callback* callback, bool* done) {
    static constexpr wl_callback_listener kListener{
        [](void* flag, wl_callback*, uint32_t) { *static_cast<bool*>(flag) = true; }};
    wl_callback_add_listener(callback, &kListener, done);
    return {callback, wl_callback_destroy};
}

}  // namespace hdrlab::wayland
