#include "renderer/output/color/math.hpp"

#include <glm/glm.hpp>

namespace hdrlab::glsl {

// GLSL's built-in functions and types.
using namespace glm;

// As on the GPU, so that the pixel trace gives the backbuffer's own numbers.
constexpr bool kSpeedups = true;

#include "color/color.glsl"

vec3 lutRow(LutShape lut, int index) {
    const Rgb& row = lut.rows[index];
    return {row[0], row[1], row[2]};
}

Eetf eetfFor(float sourcePeakNits, float peakNits) {
    return eetfFromPq(pqFromNits(sourcePeakNits), pqFromNits(peakNits));
}

}  // namespace hdrlab::glsl
