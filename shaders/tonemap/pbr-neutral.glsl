// Khronos PBR Neutral. It takes off the 4% that every surface reflects, so that a material's base
// colour shows as it was painted, and changes nothing else until near the peak.

vec3 pbrNeutral(vec3 rgb) {
    const float reflection = 0.04f;
    const float knee = 0.8f - reflection;
    float darkest = minChannel(rgb);
    rgb -= darkest < 2.0f * reflection ? darkest - darkest * darkest / (4.0f * reflection)
                                       : reflection;

    float top = maxChannel(rgb);
    if (top <= knee) return rgb;
    float mappedTop = 1.0f - (1.0f - knee) * (1.0f - knee) / (top + 1.0f - 2.0f * knee);
    float colorKept = 1.0f / (0.15f * (top - mappedTop) + 1.0f);
    return mix(vec3(mappedTop), rgb * (mappedTop / top), colorKept);
}
