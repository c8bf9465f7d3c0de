// A window's handles, and what only the library that made the window knows about it.
#pragma once

#include <glm/common.hpp>
#include <glm/vec2.hpp>
#include <hdrlab/swapchain.hpp>

namespace hdrlab {

struct WindowHost {
    NativeWindow window;
    Size givenSize;  // The latest that the caller gave.

    // GLFW fills these in. With native handles alone they are empty.
    std::function<Size()> sizeInPixels;
    std::function<Size()> sizeInUnits;  // Wayland's surface coordinates.
    std::function<bool()> hasDisconnected;
    bool libraryLacksWayland = false;

    Size size() const { return sizeInPixels ? sizeInPixels() : givenSize; }
    // A minimised window may have no pixels, but a surface needs one.
    glm::ivec2 pixels() const {
        const Size now = size();
        return glm::max(glm::ivec2(now.width, now.height), 1);
    }
    void wake() const {
        if (window.wake) window.wake();
    }
};

}  // namespace hdrlab
