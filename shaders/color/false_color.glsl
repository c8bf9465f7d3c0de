// Colours that stand for numbers. All are sRGB signals.

// Where a ΔE lies on the heat scale, which is close to logarithmic and ends at 100.
float heatPosition(float deltaE) {
    return min(log2(1.0f + deltaE) / log2(101.0f), 1.0f);
}

// It gets steadily lighter, so it reads in grey and with any colour vision.
vec3 heatColor(float position) {
    float t = 5.0f * position;
    vec3 color = mix(vec3(0.0f), vec3(0.13f, 0.11f, 0.42f), clamp(t, 0.0f, 1.0f));
    color = mix(color, vec3(0.58f, 0.14f, 0.52f), clamp(t - 1.0f, 0.0f, 1.0f));
    color = mix(color, vec3(0.92f, 0.32f, 0.22f), clamp(t - 2.0f, 0.0f, 1.0f));
    color = mix(color, vec3(1.0f, 0.72f, 0.12f), clamp(t - 3.0f, 0.0f, 1.0f));
    return mix(color, vec3(1.0f, 1.0f, 0.85f), clamp(t - 4.0f, 0.0f, 1.0f));
}
