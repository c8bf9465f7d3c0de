// Bringing a colour into the target gamut, where no channel is negative.
#pragma once
#include "color/channels.glsl"

// Moves straight toward the grey of the same luminance until it is inside. That keeps the dominant
// wavelength and the luminance, but not the hue that is seen: deep blue turns purple.
vec3 desaturateIntoGamut(vec3 rgb, vec3 luminanceWeights) {
    float luminance = dot(luminanceWeights, rgb);
    float lowest = minChannel(rgb);
    if (lowest >= 0.0f) return rgb;
    if (luminance <= 0.0f) return vec3(0.0f);
    return max(luminance + (rgb - luminance) * (luminance / (luminance - lowest)), 0.0f);
}

// 0 for grey, 1 on the gamut's edge, and more outside it.
float distanceFromGrey(vec3 rgb, float grey) {
    return 1.0f - minChannel(rgb) / grey;
}

// Keeps the lightness and hue of Ottosson's Oklab. Whatever is beyond the knee is squeezed
// into the last tenth of the gamut, so that colours which differed still do.
vec3 compressIntoGamut(vec3 rgb, mat3 conesFromRgb, mat3 rgbFromCones) {
    const float knee = 0.9f;
    vec3 cones = conesFromRgb * rgb;
    vec3 roots = sign(cones) * pow(abs(cones), vec3(1.0f / 3.0f));
    float lightness = dot(vec3(0.2104542553f, 0.7936177850f, -0.0040720468f), roots);
    if (lightness < 1e-6f) return vec3(0.0f);
    float grey = lightness * lightness * lightness;
    float from = distanceFromGrey(rgb, grey);
    if (from <= knee) return rgb;
    float excess = (from - knee) / (1.0f - knee);
    float to = knee + (1.0f - knee) * excess / sqrt(1.0f + excess * excess);

    // A line of one hue can cross the edge three times near blue, so its exact crossing jumps.
    // A fixed number of half steps along it cannot, and a straight line covers what is left.
    for (int i = 0; i < 6; ++i) {
        roots = lightness + (roots - lightness) * sqrt(to / from);
        cones = roots * roots * roots;
        rgb = rgbFromCones * cones;
        from = distanceFromGrey(rgb, grey);
    }
    return max(grey + (rgb - grey) * (to / from), 0.0f);
}
