// The colour maths, with the two things that it leaves to whoever includes it.
#pragma once

uniform bool kSpeedups;  // Specialised: see gl::Program.

#include "color/color.glsl"

uniform sampler2D uLut;

// gl::LutTextures lays the rows out 2048 to a line.
vec3 lutRow(LutShape lut, int index) {
    return texelFetch(uLut, ivec2(index & 2047, index >> 11), 0).rgb;
}
