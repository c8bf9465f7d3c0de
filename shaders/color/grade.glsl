// The steps of the grade. They take and return linear Rec.709, with 1.0 = paper white.
#pragma once
#include "color/logc.glsl"

// Scales the distance from middle grey in log space, as a camera negative is graded. Scaling
// linear light instead would crush the shadows.
vec3 withContrast(vec3 rgb, float contrast) {
    vec3 middleGrey = logCFromLinear(vec3(0.18f));
    return linearFromLogC((logCFromLinear(rgb) - middleGrey) * contrast + middleGrey);
}

vec3 withSaturation(vec3 rgb, float saturation, vec3 luminanceWeights) {
    float luminance = dot(luminanceWeights, rgb);
    return luminance + (rgb - luminance) * saturation;
}

// Bends luminance alone, so hue and paper white stay put.
vec3 withGamma(vec3 rgb, float gamma, vec3 luminanceWeights) {
    const float brightest = 1e15f;  // Its square is still a float.
    float luminance = dot(luminanceWeights, rgb);
    return luminance > 0.0f ? min(rgb * pow(luminance, gamma - 1.0f), brightest) : rgb;
}
