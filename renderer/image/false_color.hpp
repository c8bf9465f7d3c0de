// Depicting HDR light in SDR: the maths of shaders/inspect/, compiled as C++. Each function is
// explained where it is written.
#pragma once

#include "renderer/output/color/math.hpp"

namespace hdrlab::glsl {

vec3 fitToSdr(vec3 nits, float peakNits);
vec3 displayedNits(vec3 sent, int toneMap, float peakNits);

float heatPosition(float deltaE);
vec3 heatColor(float position);
float nitsPosition(float nits);
vec3 nitsColor(float position);
vec3 markColor(int kind);

}  // namespace hdrlab::glsl
