// The shaders' colour maths, compiled as C++. Each function is explained where it is written, in
// shaders/color/.
#pragma once

#include <glm/mat3x3.hpp>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <glm/vec4.hpp>

namespace hdrlab::glsl {

using glm::mat3;
using glm::vec3;
using glm::vec4;

#include "color/types.glsl"

extern const mat3 kLmsFromRec2020;
extern const mat3 kIctcpFromPqLms;

float maxChannel(vec3 rgb);

float pqFromNits(float nits);
float nitsFromPq(float pq);
vec3 pqFromNits(vec3 nits);
vec3 nitsFromPq(vec3 pq);
float fastPqFromNits(float nits);
float fastNitsFromPq(float pq);
float srgbFromLinear(float light);
float linearFromSrgb(float srgb);
vec3 srgbFromLinear(vec3 light);
vec3 linearFromSrgb(vec3 srgb);

vec3 ictcpFromRec2020(vec3 nits);
float deltaEItp(vec3 ictcpA, vec3 ictcpB);

vec3 logCFromLinear(vec3 x);
vec3 linearFromLogC(vec3 v);

Eetf eetfFor(float sourcePeakNits, float peakNits);
float gt7PeakPq(float headroom);

vec3 grade(vec3 rgb, Stages stages, Pipeline p);
vec3 intoGamut(vec3 graded, Stages stages, Pipeline p);
vec3 toneMap(vec3 rgb, Stages stages, Pipeline p);
vec3 displayNits(vec3 mapped, Pipeline p);
vec3 withUi(vec3 nits, vec4 ui, Stages stages, Pipeline p);
vec3 encode(vec3 nits, int signal, Pipeline p);
vec3 displayNitsFromSource(vec3 source, Stages stages, Pipeline p);
vec3 signalFromSource(vec3 source, vec4 ui, Stages stages, Pipeline p);
float ditherNoise(glm::uvec2 pixel);
vec3 quantise(vec3 signal, float maxCode, float noise);

vec3 fitToSdr(vec3 nits, float peakNits, Eetf eetf);
float heatPosition(float deltaE);
vec3 heatColor(float position);
float nitsPosition(float nits);
vec3 nitsColor(float position);
int smallestGamut(vec3 rec2020Nits, mat3 rec709FromRec2020, mat3 p3FromRec2020);
vec3 markColor(int kind);

}  // namespace hdrlab::glsl
