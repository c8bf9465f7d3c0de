// The monitors, and which of them the window is on.
#pragma once

#include <list>

#include "renderer/output/present/wayland/shm_buffer.hpp"
#include "renderer/output/present/window_host.hpp"

namespace hdrlab::wayland {

class Outputs {
public:
    struct Output {
        uint32_t globalId;
        Owned<wl_output> handle;
        std::string name;  // The connector: "DP-1".
        int scale = 1;
    };

    Outputs(Connection& connection, wl_surface* window);

    // Catches up with monitors that came or went, and with the window's size.
    void update(const WindowHost& host);

    // The one under the middle of the window; until that is known, the first. Null if there is
    // none.
    const Output* current() const;

private:
    // Only the window's library hears which monitor its surface enters. So with more than one
    // monitor, a clear pixel behind the middle of the window listens for itself.
    struct Scout {
        Scout(Connection& connection, wl_surface* newSurface, wl_subsurface* role)
            : pixel(connection, {1, 1}, WL_SHM_FORMAT_ARGB8888, 4),
              surface(newSurface, wl_surface_destroy),
              subsurface(role, wl_subsurface_destroy) {}

        ShmBuffer pixel;
        Owned<wl_surface> surface;
        Owned<wl_subsurface> subsurface;
        glm::ivec2 position{};
    };

    bool bindNewOutputs();
    void sendScout();
    glm::ivec2 middleOf(const WindowHost& host) const;

    Connection& connection_;
    wl_surface* window_;
    Owned<wl_compositor> compositor_;
    Owned<wl_subcompositor> subcompositor_;
    std::list<Output> outputs_;
    std::unique_ptr<Scout> scout_;
    uint32_t enteredId_ = 0;
};

}  // namespace hdrlab::wayland
