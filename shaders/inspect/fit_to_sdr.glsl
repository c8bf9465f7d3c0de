// A pretend HDR monitor: reads the backbuffer as a real one would, and shows the result in SDR.

// Squeezes wide colours into Rec.709, so that they still look more saturated than Rec.709's own.
// A channel's distance below the largest is 1 on the gamut's edge, and more than 1 outside it.
vec3 squeezeIntoRec709(vec3 rgb) {
    const float untouched = 0.92f;
    float top = max(maxChannel(rgb), 1e-10f);
    vec3 distance = 1.0f - rgb / top;
    vec3 excess = max(distance - untouched, 0.0f) / (1.0f - untouched);
    vec3 squeezed = excess / sqrt(1.0f + excess * excess);
    return top * (1.0f - min(distance, untouched) - squeezed * (1.0f - untouched));
}

// Takes linear Rec.709 nits from a display with this peak; returns linear SDR, 1.0 = white.
// `eetf` is eetfFor(peakNits, kFittedWhiteNits).
vec3 fitToSdr(vec3 nits, float peakNits, Eetf eetf) {
    float white = min(peakNits, kFittedWhiteNits);
    vec3 rgb = squeezeIntoRec709(nits);
    float top = max(maxChannel(rgb), 1e-10f);
    float fittedTop = min(bt2390(top, eetf), white);
    // SDR cannot be brighter, so the brightest colours pale instead, as they do in a photograph.
    float lost = max(1.0f - fittedTop / top, 0.0f);
    float paleness = 0.4f * lost * lost * lost * lost * lost * lost;
    return mix(rgb / top, vec3(1.0f), paleness) * fittedTop / white;
}

// From an scRGB or PQ backbuffer value to the sRGB signal that depicts it.
vec3 simulateDisplay(vec3 value, int signal, int view, float peakNits, Eetf eetf,
                     mat3 rec709FromRec2020) {
    if (view == kViewRaw) return clamp(value, 0.0f, 1.0f);
    vec3 sent = signal == kSignalPq ? fastNitsFromPq(value)
                                    : inverse(rec709FromRec2020) * value * kScrgbNits;
    vec3 nits = rec709FromRec2020 * min(sent, peakNits);
    vec3 light = view == kViewDimmed ? nits / peakNits : fitToSdr(nits, peakNits, eetf);
    return srgbFromLinear(clamp(light, 0.0f, 1.0f));
}
