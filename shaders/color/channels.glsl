// Small helpers for a colour's three channels.
#pragma once

float maxChannel(vec3 rgb) {
    return max(rgb.r, max(rgb.g, rgb.b));
}

float minChannel(vec3 rgb) {
    return min(rgb.r, min(rgb.g, rgb.b));
}

// NaN becomes black, and infinity the largest half float. Some compilers drop isnan(), so this
// looks at the bits.
float madeFinite(float x) {
    bool isNan = (floatBitsToInt(x) & 0x7fffffff) > 0x7f800000;
    return isNan ? 0.0f : clamp(x, -65504.0f, 65504.0f);
}

vec3 madeFinite(vec3 rgb) {
    return vec3(madeFinite(rgb.r), madeFinite(rgb.g), madeFinite(rgb.b));
}
