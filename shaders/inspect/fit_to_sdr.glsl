// Depicting HDR light on an SDR screen.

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

// The light that SDR white stands for. It leaves a little room above the usual paper white, and is
// fixed because a monitor does not know what paper white is.
const float kFittedWhiteNits = 250.0f;

// Takes linear Rec.709 nits from a display with this peak; returns linear SDR, 1.0 = white.
vec3 fitToSdr(vec3 nits, float peakNits) {
    float white = min(peakNits, kFittedWhiteNits);
    vec3 rgb = squeezeIntoRec709(nits);
    float top = max(maxChannel(rgb), 1e-10f);
    float fittedTop = min(bt2390(vec3(top), 1.0f, kFittedWhiteNits, peakNits).x, white);
    // SDR cannot be brighter, so the brightest colours pale instead, as they do in a photograph.
    float lost = max(1.0f - fittedTop / top, 0.0f);
    float paleness = 0.4f * lost * lost * lost * lost * lost * lost;
    return mix(rgb / top, vec3(1.0f), paleness) * fittedTop / white;
}
