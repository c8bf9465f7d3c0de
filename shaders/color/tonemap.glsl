// Applies the chosen tone mapper. Linear, target primaries, 1.0 = paper white.
#pragma once
#include "color/channels.glsl"
#include "color/types.glsl"

// The tone mapper is one of these two: see tonemap/table.cmake.
float toneCurve(float x, Pipeline p);
vec3 toneColor(vec3 rgb, Pipeline p);

float headroomOf(Pipeline p) {
    return p.peakNits / p.paperWhiteNits;
}

// One that was made for SDR ends at 1, and is scaled to end at the display's peak.
float fittedCurve(float x, Pipeline p) {
    return p.isMadeForSdr ? headroomOf(p) * toneCurve(x * p.sdrInputScale, p) : toneCurve(x, p);
}

vec3 fittedColor(vec3 rgb, Pipeline p) {
    return p.isMadeForSdr ? headroomOf(p) * toneColor(rgb * p.sdrInputScale, p) : toneColor(rgb, p);
}

vec3 applyCurve(vec3 rgb, Pipeline p) {
    if (p.toneMode == kByChannel)
        return vec3(fittedCurve(rgb.r, p), fittedCurve(rgb.g, p), fittedCurve(rgb.b, p));
    // One gain for all three channels keeps the hue.
    float level = p.toneMode == kByLuminance ? dot(p.targetLuminance, rgb) : maxChannel(rgb);
    return rgb * (fittedCurve(level, p) / max(level, 1e-20f));
}

vec3 toneMap(vec3 rgb, Pipeline p) {
    return clamp(p.mapsWholeColors ? fittedColor(rgb, p) : applyCurve(rgb, p), 0.0f, headroomOf(p));
}
