// The objects that clients make on a private Wayland display. One dispatcher serves every
// interface, so a request that makes no difference to the picture needs no code.
#pragma once

#include <wayland-server.h>

#include <any>
#include <exception>
#include <functional>
#include <list>
#include <memory>

#include "renderer/capture/description.hpp"
#include "renderer/capture/server/socket.hpp"

namespace hdrlab::capture {

// It may outlive the client's object, and then does nothing.
class Object {
public:
    explicit Object(const wl_interface& kind) : interface(kind) {}

    bool isAlive() const { return resource != nullptr; }
    bool is(const wl_interface& kind) const {
        return std::string_view(interface.name) == kind.name;
    }
    // For an event whose arguments are all numbers. One that is newer than the object is left out.
    void send(std::string_view event, const Arguments& values = {}) const;
    void destroy() const;

    // What the server knows of it. Each interface has one type, which starts with its default.
    template <typename State>
    State& state() {
        if (!state_.has_value()) state_ = State{};
        return std::any_cast<State&>(state_);
    }

    const wl_interface& interface;
    wl_resource* resource = nullptr;

private:
    std::any state_;
};

using Handle = std::shared_ptr<Object>;

struct Request {
    Handle target;
    std::string name;
    // Its arguments, by their types.
    Arguments numbers;
    std::vector<Handle> objects;  // One that is optional may be null.
    Handle created;
    std::shared_ptr<const Descriptor> file;
};

class Wire {
public:
    // Throws DisplayError if there is nowhere to put the socket.
    Wire();
    Wire(const Wire&) = delete;
    Wire& operator=(const Wire&) = delete;
    ~Wire();

    const Socket& socket() const { return socket_; }
    wl_display* display() const { return display_.get(); }

    // Adds a global. `greet` gets each object that a client binds to it.
    void offer(const wl_interface& interface, int version,
               std::function<void(const Handle&)> greet = nullptr);
    void handle(const wl_interface& interface, std::function<void(const Request&)> handler);
    std::vector<Handle> all(const wl_interface& interface) const;

    // Handles the requests that come within this time, and throws what a handler has thrown.
    void dispatch(int milliseconds);

    // If set, it sees each request first, and returns true if it has dealt with it.
    std::function<bool(const Request&)> intercept;

private:
    struct Global {
        Wire* wire;
        const wl_interface* interface;
        std::function<void(const Handle&)> greet;
    };

    Handle create(wl_client* client, const wl_interface& interface, int version, uint32_t id);
    Request decode(wl_resource* target, const wl_message& message, const wl_argument* arguments);
    void deliver(const Request& request);
    // An exception must not pass through libwayland's C.
    void guarded(const std::function<void()>& work);

    std::unique_ptr<wl_display, void (*)(wl_display*)> display_;
    Socket socket_;
    std::list<Global> globals_;
    std::map<std::string, std::function<void(const Request&)>> handlers_;
    std::map<wl_resource*, Handle> objects_;
    std::exception_ptr thrown_;
};

}  // namespace hdrlab::capture
