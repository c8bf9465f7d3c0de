// The shaders' colour maths, compiled as C++. Each function is explained where it is written, in
// shaders/color/.
#pragma once

#include <glm/mat3x3.hpp>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <glm/vec4.hpp>
#include <hdrlab/output_pass.hpp>

namespace hdrlab::glsl {

using glm::mat3;
using glm::vec3;
using glm::vec4;

#include "color/types.glsl"

extern const mat3 kLmsFromRec2020;
extern const mat3 kIctcpFromPqLms;

Pixel runPipeline(vec3 texel, vec4 ui, Pipeline p);
vec3 encodeWithFittedPq(vec3 nits, Pipeline p);

vec3 expanded(vec3 rgb, float headroom, vec3 luminanceWeights);
vec3 bt2390(vec3 x, float paperWhiteNits, float peakNits, float sourcePeakNits);

vec3 madeFinite(vec3 rgb);
float maxChannel(vec3 rgb);
float minChannel(vec3 rgb);

vec3 pqFromNits(vec3 nits);
vec3 nitsFromPq(vec3 pq);
vec3 srgbFromLinear(vec3 light);
vec3 linearFromSrgb(vec3 srgb);
// The same for one channel.
float pqFromNits(float nits);
float nitsFromPq(float pq);
float srgbFromLinear(float light);
float linearFromSrgb(float srgb);

float fittedPqFromNits(float nits);
float fittedNitsFromPq(float pq);

vec3 ictcpFromRec2020(vec3 nits);
float deltaEItp(vec3 ictcpA, vec3 ictcpB);

vec3 logCFromLinear(vec3 x);
vec3 linearFromLogC(vec3 v);

vec4 aces2Cusp(Aces2 a, int index);
float aces2Reach(Aces2 a, int index);
float aces2Response(float light);
float aces2JOfResponse(float response);
vec3 aces2JmhFromCones(vec3 cones);
vec3 aces2ConesFromJmh(vec3 jmh);
Aces2Path aces2PathThrough(float j, float m, vec3 cusp, Aces2 a);
float aces2BoundaryM(Aces2Path path, vec3 cusp, Aces2 a);

float ditherNoise(glm::uvec2 pixel);
vec3 quantise(vec3 signal, float maxCode, float noise);

}  // namespace hdrlab::glsl
