// ACES 2.0's gamut compression. At one hue the gamut is nearly a triangle of black, white and the
// cusp. A colour moves along a straight path toward the grey axis, until all of AP1 fits in that.
#pragma once
#include "tonemap/aces2/appearance.glsl"
#include "tonemap/aces2/tables.glsl"

// J, M, and the upper hull's power.
vec3 aces2CuspAt(float hue, Aces2 a) {
    int index = clamp(int(hue), 0, 359);
    while (index > 0 && hue < aces2Cusp(a, index).w) --index;
    while (index < 359 && hue > aces2Cusp(a, index + 1).w) ++index;
    vec4 below = aces2Cusp(a, index);
    vec4 above = aces2Cusp(a, index + 1);
    vec4 between = mix(below, above, (hue - below.w) / (above.w - below.w));
    return vec3(between);
}

float aces2ReachAt(float hue, Aces2 a) {
    int index = clamp(int(hue), 0, 359);
    return mix(aces2Reach(a, index), aces2Reach(a, index + 1), hue - float(index));
}

// A path's slope depends on where it meets the axis, which makes that the root of a quadratic.
float aces2AxisJ(float j, float m, float focusJ, float flatness, Aces2 a) {
    float lean = m / flatness;
    bool isBelow = j < focusJ;
    float b = isBelow ? 1.0f - lean : 1.0f + lean + lean * a.peakJ / focusJ;
    float c = isBelow ? j : j + lean * a.peakJ;
    return 2.0f * c / (b + sqrt(max(b * b + (isBelow ? 4.0f : -4.0f) * c * lean / focusJ, 0.0f)));
}

// Paths lean toward a focus between the cusp and middle grey, and are level at black and at white.
Aces2Path aces2PathThrough(float j, float m, vec3 cusp, Aces2 a) {
    float focusJ = mix(cusp.x, a.greyJ, min(1.3f - cusp.x / a.peakJ, 1.0f));
    float roomAbove = 0.7f * (a.peakJ - cusp.x);
    float decades = max(0.30103f * log2(roomAbove / max(a.peakJ - j, 1e-4f)), 0.0f);
    float flatness = a.peakJ * a.focusDistance * (1.0f + decades * decades);

    Aces2Path path;
    path.axisJ = aces2AxisJ(j, m, focusJ, flatness, a);
    path.slope = (path.axisJ < focusJ ? path.axisJ : a.peakJ - path.axisJ) * (path.axisJ - focusJ) /
                 (focusJ * flatness);
    path.cuspAxisJ = aces2AxisJ(cusp.x, cusp.y, focusJ, flatness, a);
    return path;
}

// The M at which a path crosses an edge that is bowed by `power`. The edge runs from the origin to
// `end`, a J and an M, whose own path meets the axis at `endAxisJ`.
float aces2Crossing(float axisJ, float slope, vec2 end, float endAxisJ, float power) {
    return endAxisJ * pow(max(axisJ, 0.0f) / endAxisJ, power) / (end.x / end.y - slope);
}

float aces2BoundaryM(Aces2Path path, vec3 cusp, Aces2 a) {
    float lower = aces2Crossing(path.axisJ, path.slope, vec2(cusp.x, cusp.y), path.cuspAxisJ,
                                a.lowerHullPower);
    // The upper edge is the same, seen from white.
    float upper = aces2Crossing(a.peakJ - path.axisJ, -path.slope, vec2(a.peakJ - cusp.x, cusp.y),
                                a.peakJ - path.cuspAxisJ, cusp.z);
    float radius = kAces2CuspRounding * cusp.y;
    float closeness = max(1.0f - abs(lower - upper) / radius, 0.0f);
    return min(lower, upper) - radius * closeness * closeness * closeness / 6.0f;
}

// A Reinhard curve that starts inside the boundary, and takes `reach` to it.
float aces2Squeezed(float m, float boundary, float reach) {
    float start = boundary * max(boundary / reach, 0.75f);
    if (m <= start || boundary >= reach) return m;
    float over = m - start;
    return start + over / (1.0f + over * (1.0f / (boundary - start) - 1.0f / (reach - start)));
}

vec3 aces2InGamut(vec3 jmh, float reach, Aces2 a) {
    vec3 grey = vec3(jmh.x, 0.0f, jmh.z);
    if (jmh.y <= 0.0f || jmh.x >= a.peakJ) return grey;
    vec3 cusp = aces2CuspAt(jmh.z, a);
    Aces2Path path = aces2PathThrough(jmh.x, jmh.y, cusp, a);
    float boundary = aces2BoundaryM(path, cusp, a);
    if (boundary <= 0.0f) return grey;
    float reachOnPath = aces2Crossing(path.axisJ, path.slope, vec2(a.peakJ, reach), a.peakJ,
                                      1.0f / kAces2LightnessPower);
    float m = aces2Squeezed(jmh.y, boundary, reachOnPath);
    return vec3(path.axisJ + path.slope * m, m, jmh.z);
}
