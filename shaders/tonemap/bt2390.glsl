// The EETF of Report ITU-R BT.2390, with black at 0. It changes nothing below a knee, then bends so
// that the source's peak lands on the display's.
#pragma once
#include "color/pq.glsl"

// The knee lies one and a half times as far below the source's peak as the display's peak does.
// With the knee there, the report's Hermite spline comes down to this one cube.
vec3 bt2390InPq(vec3 pq, float peakPq, float sourcePeakPq) {
    float bend = clamp(1.5f * (sourcePeakPq - peakPq), 1e-6f, 3.0f * peakPq);
    float end = peakPq + bend * (2.0f / 3.0f);
    vec3 left = clamp((end - pq) / bend, 0.0f, 1.0f);
    return min(pq, peakPq - bend / 3.0f * left * left * left);
}

vec3 bt2390(vec3 x, float paperWhiteNits, float peakNits, float sourcePeakNits) {
    vec3 peaks = pqFromNits(vec3(peakNits, sourcePeakNits, 0.0f));
    vec3 pq = pqFromNits(x * paperWhiteNits);
    vec3 bent = bt2390InPq(pq, peaks.x, peaks.y);
    // What is below the knee skips the trip back from PQ, and so stays exact.
    vec3 unbent = min(x, peakNits / paperWhiteNits);
    return mix(unbent, nitsFromPq(bent) / paperWhiteNits, sign(pq - bent));
}
