// How far apart two images are, as light on a display.
#pragma once

#include "renderer/image/image.hpp"

namespace hdrlab {

struct Difference {
    Grid<float> deltaE;  // NaN where only one side has a NaN. Those pixels are in no figure below.
    double mean = 0;
    float p99 = 0;
    float max = 0;
    glm::ivec2 worstPixel{};

    size_t pixelsOverLimit = 0;
    size_t oneSidedNans = 0;
    glm::ivec2 firstNan{};
    bool hasVastValues = false;  // Some may be infinite, or beyond a half float.
};

// The images must be of one size. `maskedPixels` of them have been made alike, and are not counted.
Difference measureDifference(const Image& a, const Image& b, float limit, size_t maskedPixels = 0);

}  // namespace hdrlab
