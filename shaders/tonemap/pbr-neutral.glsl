// Khronos PBR Neutral. It takes off the 4% that every surface reflects, so that a material's base
// colour shows as it was painted, and changes nothing else until near the peak.
#include "color/channels.glsl"
#include "color/shoulder.glsl"

// It takes and returns Rec.709.
vec3 pbrNeutral(vec3 rgb, float headroom) {
    const float reflection = 0.04f;
    const float knee = 0.76f;
    float darkest = minChannel(rgb);
    rgb -= darkest < 2.0f * reflection ? darkest - darkest * darkest * (0.25f / reflection)
                                       : reflection;

    float top = maxChannel(rgb);
    if (top <= knee) return rgb;
    float scale = shoulderScale(knee, headroom);
    float x = knee + (top - knee) / scale;
    float y = 1.0f - (1.0f - knee) * (1.0f - knee) / (x + 1.0f - 2.0f * knee);
    float mappedTop = knee + (y - knee) * scale;
    float white = 0.15f * (x - y);
    return (rgb + white * top) * (mappedTop / (top + white * top));
}
