// Pictures that show a comparison to people.
#pragma once

#include "renderer/image/compare/difference.hpp"
#include "renderer/image/planes.hpp"
#include "renderer/image/signal.hpp"

namespace hdrlab {

struct PreviewPlan {
    int shrink = 1;    // A block of this many pixels a side becomes one.
    double gain = 1;   // All values are multiplied by this.
    double black = 0;  // This is first taken from them.
    // For one of a pair. A block with a fault shows its worst pixel and not its mean, so that no
    // fault disappears. Any of these may be empty.
    const Plane* deltaE = nullptr;
    const Marks* faults = nullptr;
    const Marks* masked = nullptr;
};

// The image as 10-bit PQ. Data is shown with 1.0 as paper white.
Signal pqPreview(const Image& image, const PreviewPlan& plan);

// ΔE as 8-bit sRGB colour, with a legend below. It shrinks by a whole factor to at most `maxSide`
// pixels a side, and keeps the largest value.
Signal heatMap(const Grid<float>& deltaE, float limit, int maxSide);

}  // namespace hdrlab
