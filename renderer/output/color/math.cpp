#include "renderer/output/color/math.hpp"

#include <glm/glm.hpp>

namespace hdrlab::glsl {

// GLSL's built-in functions and types.
using namespace glm;

// As on the GPU, so that the pixel trace gives the backbuffer's own numbers.
constexpr bool kSpeedups = true;

#include "color/color.glsl"

vec3 lutRow(LutTable table, int index) {
    const Rgb& row = table.rows[table.firstRow + index];
    return {row[0], row[1], row[2]};
}

// Float images are decoded with these. Once all is inlined, and pow() need not set errno, the
// compiler leaves out the other two channels.

[[gnu::flatten]] float pqFromNits(float nits) {
    return pqFromNits(vec3(nits)).x;
}

[[gnu::flatten]] float nitsFromPq(float pq) {
    return nitsFromPq(vec3(pq)).x;
}

[[gnu::flatten]] float srgbFromLinear(float light) {
    return srgbFromLinear(vec3(light)).x;
}

[[gnu::flatten]] float linearFromSrgb(float srgb) {
    return linearFromSrgb(vec3(srgb)).x;
}

}  // namespace hdrlab::glsl
