// ACES 2.0's tone scale, which changes J, and its chroma compression, which makes M follow.
#pragma once
#include "tonemap/aces2/appearance.glsl"
#include "tonemap/aces2/types.glsl"

// Daniele Siragusano's curve: a Michaelis-Menten shoulder, and a toe that allows for flare.
float aces2ToneScale(float j, Aces2 a) {
    float light = aces2LightOfResponse(aces2ResponseOfJ(j));
    float bent = a.toneTop * pow(light / (light + a.toneKnee), kAces2Contrast);
    return aces2JOfResponse(aces2Response(bent * bent / (bent + kAces2Flare)));
}

// Presses values toward 0, and keeps 0 and `limit` where they are.
float aces2Toe(float x, float limit, float strength, float width) {
    if (x > limit) return x;
    float k2 = max(width, 0.001f);
    float k1 = length(vec2(strength, k2));
    float scaled = x * (limit + k1) / (limit + k2);
    return 0.5f *
           (scaled - k1 + sqrt(max((scaled - k1) * (scaled - k1) + 4.0f * k2 * scaled, 0.0f)));
}

// A smooth stand-in for the M of AP1's cusp, so that all hues are treated alike.
float aces2ChromaUnit(float hue, Aces2 a) {
    vec3 harmonics = radians(hue) * vec3(1.0f, 2.0f, 3.0f);
    return a.chromaScale * (77.12896f + dot(cos(harmonics), vec3(11.34072f, 16.46899f, 7.8838f)) +
                            dot(sin(harmonics), vec3(14.66441f, -6.37224f, 9.19364f)));
}

// Adds colour to the shadows and the middle, and takes it from the highlights.
vec3 aces2Toned(vec3 jmh, float reach, Aces2 a) {
    float j = aces2ToneScale(jmh.x, a);
    float height = j / a.peakJ;
    float depth = max(1.0f - height, 0.0f);
    float unit = aces2ChromaUnit(jmh.z, a);
    float limit = pow(height, 1.0f / kAces2LightnessPower) * reach / unit;

    float m = jmh.y * pow(j / jmh.x, 1.0f / kAces2LightnessPower) / unit;
    m = limit - aces2Toe(limit - m, limit - 0.001f, depth * a.expansion,
                         sqrt(height * height + a.expansionThreshold));
    return vec3(j, unit * aces2Toe(m, limit, height * a.compression, depth), jmh.z);
}
