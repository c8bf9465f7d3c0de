// ACES 2.0's two tables, with entries 0 to 360 for the degrees of hue. The program defines these.
#pragma once
#include "tonemap/aces2/types.glsl"

// The gamut's most colourful colour: its J, its M, the power that shapes the hull above it, and its
// exact hue, which is near the index.
vec4 aces2Cusp(Aces2 a, int index);
// The largest M in AP1 at the peak's J.
float aces2Reach(Aces2 a, int index);
