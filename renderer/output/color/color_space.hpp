// What the numbers in each mode's backbuffer mean.
#pragma once

#include <hdrlab/backbuffer.hpp>

#include "renderer/output/color/primaries.hpp"

namespace hdrlab {

// Where PQ ends.
inline constexpr float kMaxPeakNits = 10000;

constexpr int bytesPerPixel(Mode mode) {
    return mode == Mode::scrgb ? 8 : 4;
}

// The code for full scale. scRGB holds floats and has none.
constexpr int maxCodeOf(Mode mode) {
    return (1 << infoOf(mode).bits) - 1;
}

// The primaries of the light that a mode can carry.
constexpr const Primaries& displayPrimariesOf(Mode mode) {
    return infoOf(mode).hdr ? kRec2020 : kRec709;
}

}  // namespace hdrlab
