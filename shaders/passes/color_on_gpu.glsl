// The colour maths, with the things that it leaves to whoever includes it.
#pragma once

uniform bool kSpeedups;  // Specialised: see gl::Program.

#include "color/color.glsl"

uniform sampler2D uLut;

// gl::LutTextures lays the rows out 2048 to a line.
vec3 lutRow(LutTable table, int index) {
    int row = table.firstRow + index;
    return texelFetch(uLut, ivec2(row & 2047, row >> 11), 0).rgb;
}

uniform sampler2D uAces2;

// gl::Aces2Texture has one table on each line.
vec4 aces2Cusp(Aces2 a, int index) {
    return texelFetch(uAces2, ivec2(index, 0), 0);
}

float aces2Reach(Aces2 a, int index) {
    return texelFetch(uAces2, ivec2(index, 1), 0).r;
}
