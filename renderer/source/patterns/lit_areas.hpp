// The shapes of the meter patterns. No GL.
#pragma once

#include <vector>

#include "renderer/source/patterns/patterns.hpp"

namespace hdrlab {

// The pixels that have the pattern's colour, from the top left. None lies outside the picture.
// Edges are hard, so that a meter pattern holds two values and no others.
std::vector<Rect> litAreasOf(const Pattern& pattern);

}  // namespace hdrlab
