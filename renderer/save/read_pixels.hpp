// Reading a backbuffer back.
#pragma once

#include "renderer/image/signal.hpp"
#include "renderer/output/gl/target.hpp"

namespace hdrlab {

// Fills in the signal's pixels. `canvas` should have the format of its mode.
Signal withPixelsOf(const gl::Canvas& canvas, Signal signal);

}  // namespace hdrlab
