// Krzysztof Narkowicz's fit to the ACES film curve, from his post "ACES Filmic Tone Mapping Curve".
#include "color/shoulder.glsl"

vec3 acesFitForSdr(vec3 x) {
    vec3 v = 0.6f * x;
    return v * (2.51f * v + 0.03f) / (v * (2.43f * v + 0.59f) + 0.14f);
}

vec3 acesFit(vec3 x, float headroom) {
    const float startIn = 0.2f;  // The curve is steepest here, just above middle grey.
    float startOut = acesFitForSdr(vec3(startIn)).x;
    float scale = shoulderScale(startOut, headroom);
    vec3 y = acesFitForSdr(intoShoulder(x, startIn, scale));
    return outOfShoulder(y, startOut, scale);
}
