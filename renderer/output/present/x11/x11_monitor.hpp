// The monitor under a point of an X11 screen, through RandR.
#pragma once

#include <glm/vec2.hpp>

#include <hdrlab/display.hpp>

namespace hdrlab {

// `display` is Xlib's Display*. Its header is kept out of ours, as its macros break others.
DisplayInfo x11DisplayAt(void* display, glm::ivec2 point);

}  // namespace hdrlab
