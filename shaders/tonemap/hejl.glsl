// Jim Hejl's filmic curve with a shoulder that opens with the peak, from the post "The Mysterious
// HDR". It overshoots bright displays, and relies on the clip that follows.

vec3 hejl(vec3 x, float peakNits) {
    vec3 u = max(x - 0.004f, 0.0f);
    float shoulder = max(1.0f - peakNits / 1000.0f, 0.01f);
    return u * (1.11f * u + 0.9f) / (u * (shoulder * u + 1.05f) + 1.67f);
}
