// 8-bit sRGB pictures that show a comparison to people.
#pragma once

#include "renderer/image/compare/difference.hpp"
#include "renderer/image/signal.hpp"

namespace hdrlab {

// Both shrink by a whole factor until they are at most `maxSide` pixels a side.

// The image fitted into SDR, the same way for every image.
Signal sdrPreview(const Image& image, int maxSide);

// ΔE as colour, with a legend below. Shrinking keeps the largest value, so no fault disappears.
Signal heatMap(const Grid<float>& deltaE, float limit, int maxSide);

}  // namespace hdrlab
