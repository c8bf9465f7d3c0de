// Khronos PBR Neutral. It takes off the 4% that every surface reflects, so that a material's base
// colour shows as it was painted, and changes nothing else until near the peak.

const float kPbrNeutralKnee = 0.76f;

Shoulder pbrNeutralShoulder(float headroom) {
    return shoulderFrom(kPbrNeutralKnee, kPbrNeutralKnee, headroom);
}

vec3 pbrNeutral(vec3 rgb, Shoulder s) {
    const float reflection = 0.04f;
    const float knee = kPbrNeutralKnee;
    float darkest = minChannel(rgb);
    rgb -= darkest < 2.0f * reflection ? darkest - darkest * darkest * (0.25f / reflection)
                                       : reflection;

    float top = maxChannel(rgb);
    if (top <= knee) return rgb;
    float x = intoShoulder(top, s);
    float y = 1.0f - (1.0f - knee) * (1.0f - knee) / (x + 1.0f - 2.0f * knee);
    float mappedTop = outOfShoulder(y, s);
    float white = 0.15f * (x - y);
    return (rgb + white * top) * (mappedTop / (top + white * top));
}
