// What shaders/tonemap/aces2.glsl needs to be worked out for a peak and a gamut.
#pragma once

#include <array>

#include "renderer/output/color/math.hpp"

namespace hdrlab {

// `peak` is in the standard's units of 100 nits, and at least 1.
glsl::Aces2 aces2For(float peak, Gamut gamut);

inline constexpr int kAces2Hues = 361;  // The last is the first again.

// shaders/tonemap/aces2/types.glsl describes them.
struct Aces2Tables {
    std::array<glm::vec4, kAces2Hues> cusps;
    std::array<float, kAces2Hues> reaches;
};

// They take some milliseconds, so each thread keeps its last two. A third call may end the
// reference.
const Aces2Tables& tablesOf(const glsl::Aces2& aces2);

}  // namespace hdrlab
