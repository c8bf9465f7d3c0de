// All the colour maths, in the subset of GLSL that also compiles as C++ with GLM: literals end in
// f, and there are no swizzles, arrays or out parameters. Start reading at pipeline.glsl.
// Whoever includes this defines kSpeedups before it, and after it lutRow(), aces2Cusp() and
// aces2Reach().
#pragma once
#include "color/pipeline.glsl"

#include "color/dither.glsl"
#include "speedups/fitted_encode.glsl"
#include "speedups/fitted_gamma.glsl"

// The tone mappers are written with the standards' own curves, and run with their fits.
#define pqFromNits(nits) (kSpeedups ? fittedPqFromNits(nits) : pqFromNits(nits))
#define nitsFromPq(pq) (kSpeedups ? fittedNitsFromPq(pq) : nitsFromPq(pq))
#define linearFromGamma22(v) (kSpeedups ? fittedLinearFromGamma22(v) : linearFromGamma22(v))
#include "tonemap/switch.glsl"
#undef pqFromNits
#undef nitsFromPq
#undef linearFromGamma22
