// Transfer functions: between light and the signal that stands for it.
#pragma once
#include "color/pipeline.glsl"

// The inverse of pqFromNits(): SMPTE ST 2084's EOTF.
float nitsFromPq(float pq) {
    // The curve has a pole just below 2.
    float e = pow(clamp(pq, 0.0f, 1.9f), 1.0f / kPqM2);
    return kPqPeakNits * pow(max(e - kPqC1, 0.0f) / (kPqC2 - kPqC3 * e), 1.0f / kPqM1);
}

vec3 pqFromNits(vec3 nits) {
    return vec3(pqFromNits(nits.r), pqFromNits(nits.g), pqFromNits(nits.b));
}

vec3 nitsFromPq(vec3 pq) {
    return vec3(nitsFromPq(pq.r), nitsFromPq(pq.g), nitsFromPq(pq.b));
}

vec3 linearFromGamma22(vec3 signal) {
    return pow(max(signal, 0.0f), vec3(2.2f));
}

// IEC 61966-2-1, continued above 1 and mirrored below 0 so that HDR and wide colours survive.
float srgbFromLinear(float light) {
    float x = abs(light);
    return sign(light) * (x <= 0.0031308f ? 12.92f * x : 1.055f * pow(x, 1.0f / 2.4f) - 0.055f);
}

float linearFromSrgb(float srgb) {
    float v = abs(srgb);
    return sign(srgb) * (v <= 0.04045f ? v / 12.92f : pow((v + 0.055f) / 1.055f, 2.4f));
}

vec3 srgbFromLinear(vec3 light) {
    return vec3(srgbFromLinear(light.r), srgbFromLinear(light.g), srgbFromLinear(light.b));
}

vec3 linearFromSrgb(vec3 srgb) {
    return vec3(linearFromSrgb(srgb.r), linearFromSrgb(srgb.g), linearFromSrgb(srgb.b));
}
