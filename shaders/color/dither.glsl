// From a signal to the whole codes of an integer backbuffer.
#pragma once

// Even noise in [0, 1) with little energy at low frequencies: Martin Roberts's R2 sequence over
// the pixel grid. Fixed point makes it the same on every GPU.
float ditherNoise(uvec2 pixel) {
    return float((pixel.x * 3242174889u + pixel.y * 2447445414u) >> 8u) / 16777216.0f;
}

// Rounds to a whole code. A `noise` of 0.5 is plain rounding. Dither stays just short of half a
// code either way, so a signal that is already a code, like black or full scale, is left alone.
vec3 quantise(vec3 signal, float maxCode, float noise) {
    return floor(signal * maxCode + (0.5f + 0.99f * (noise - 0.5f))) / maxCode;
}
