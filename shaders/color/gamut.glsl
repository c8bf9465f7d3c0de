// Bringing a colour into the target gamut, where no channel is negative.
#pragma once
#include "color/channels.glsl"
#include "color/types.glsl"

// Moves straight toward the grey of the same luminance until it is inside. That keeps the dominant
// wavelength and the luminance, both of which clipping changes.
vec3 desaturateIntoGamut(vec3 rgb, vec3 luminanceWeights) {
    float luminance = dot(luminanceWeights, rgb);
    float lowest = minChannel(rgb);
    if (lowest >= 0.0f) return rgb;
    if (luminance <= 0.0f) return vec3(0.0f);
    return max(luminance + (rgb - luminance) * (luminance / (luminance - lowest)), 0.0f);
}

vec3 intoGamut(vec3 graded, Pipeline p) {
    vec3 rgb = p.targetFromGrade * graded;
    return p.keepsHue ? desaturateIntoGamut(rgb, p.targetLuminance) : max(rgb, 0.0f);
}
