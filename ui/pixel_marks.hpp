// An image's own values, written on its pixels when it is zoomed far in.
#pragma once

#include "ui/model.hpp"

namespace hdrlab::ui {

// `frame` must have this frame's edits, or a drag would leave the numbers on the wrong pixels.
void pixelMarks(const Frame& frame, Controls& controls);

}  // namespace hdrlab::ui
