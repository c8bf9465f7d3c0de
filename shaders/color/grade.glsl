// The grade. Everything here takes and returns linear Rec.709 with 1.0 = paper white.
#pragma once
#include "color/logc.glsl"
#include "color/lut.glsl"

const float kMiddleGrey = 0.18f;

// Scales the distance from middle grey in log space, as a camera negative is graded. Scaling
// linear light instead would crush the shadows.
vec3 withContrast(vec3 rgb, float contrast) {
    float pivot = logCFromLinear(kMiddleGrey);
    return linearFromLogC((logCFromLinear(rgb) - pivot) * contrast + pivot);
}

vec3 withSaturation(vec3 rgb, float luminance, float saturation) {
    return luminance + (rgb - luminance) * saturation;
}

// Bends luminance alone, so hue and paper white stay put.
vec3 withGamma(vec3 rgb, float luminance, float gamma) {
    return luminance > 0.0f ? min(rgb * pow(luminance, gamma - 1.0f), kBrightest) : rgb;
}

vec3 grade(vec3 rgb, Pipeline p) {
    rgb *= p.exposureGain;
    if (p.hasContrast) rgb = withContrast(rgb, p.contrast);
    if (p.hasSaturation) rgb = withSaturation(rgb, dot(p.gradeLuminance, rgb), p.saturation);
    if (p.hasGamma) rgb = withGamma(rgb, dot(p.gradeLuminance, rgb), p.gamma);
    if (p.lutSpace != kLutNone) rgb = withLut(rgb, p);
    return rgb;
}
