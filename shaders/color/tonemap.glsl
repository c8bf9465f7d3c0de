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

// A curve that was made for SDR ends at 1. To end at the peak, its shoulder is enlarged about the
// point where it starts, by as much across as up. The slope there stays, and so does all below.
// The curve must only flatten from that point on, or a higher peak would darken something.
Shoulder shoulderFrom(float startIn, float startOut, float end) {
    Shoulder s;
    s.startIn = startIn;
    s.startOut = startOut;
    s.scale = (end - startOut) / (1.0f - startOut);
    return s;
}

float intoShoulder(float x, Shoulder s) {
    return min(x, x * (1.0f / s.scale) + (s.startIn - s.startIn * (1.0f / s.scale)));
}

float outOfShoulder(float y, Shoulder s) {
    return max(y, y * s.scale + (s.startOut - s.startOut * s.scale));
}

float fittedCurve(float x, Pipeline p) {
    if (!p.isMadeForSdr) return toneCurve(x, p);
    if (p.stretches) return toneCurve(x, p) * headroomOf(p);
    return outOfShoulder(toneCurve(intoShoulder(x, p.shoulder), p), p.shoulder);
}

// One that was made for SDR knows only Rec.709. What lies beyond that goes around it, and is scaled
// as the colour's own chroma was, so that it too fades to white.
vec3 fittedColor(vec3 rgb, Pipeline p) {
    if (!p.isMadeForSdr) return toneColor(rgb, p);
    vec3 rec709 = p.rec709FromTarget * rgb;
    vec3 inside = max(rec709, 0.0f);
    vec3 beyond = min(rec709, 0.0f) / max(maxChannel(inside), 1e-20f);
    vec3 mapped = min(toneColor(inside, p) * (p.stretches ? headroomOf(p) : 1.0f), headroomOf(p));
    return p.targetFromRec709 * (mapped + beyond * (maxChannel(mapped) - minChannel(mapped)));
}

vec3 applyCurve(vec3 rgb, Pipeline p) {
    if (p.toneMode == kByChannel)
        return vec3(fittedCurve(rgb.r, p), fittedCurve(rgb.g, p), fittedCurve(rgb.b, p));
    // One gain for all three channels keeps the hue, as long as it takes none over the peak.
    float level = p.toneMode == kByLuminance ? dot(p.targetLuminance, rgb) : maxChannel(rgb);
    return rgb * (min(fittedCurve(level, p), headroomOf(p)) / max(level, 1e-20f));
}

vec3 toneMap(vec3 rgb, Pipeline p) {
    return clamp(p.mapsWholeColors ? fittedColor(rgb, p) : applyCurve(rgb, p), 0.0f, headroomOf(p));
}
