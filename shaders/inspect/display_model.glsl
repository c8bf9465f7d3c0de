// What a simulated display does with light above its own peak.

// The order of `enum class DisplayToneMap`.
const int kDisplayClips = 0;
const int kDisplayRollsOff = 1;
const int kDisplayIsHlg = 2;

// The same HLG signal on a display of this peak, given what it shows as on one of 1000 nits. Only
// the OOTF differs, whose gamma ITU-R BT.2100 ties to the peak. Both are linear Rec.2020 nits.
vec3 hlgOnDisplay(vec3 referenceNits, float peakNits) {
    const float referenceGamma = 1.2f;
    float gamma = referenceGamma + 0.42f * log(peakNits / 1000.0f) / log(10.0f);
    vec3 relative = clamp(referenceNits / 1000.0f, 0.0f, 1.0f);
    float luminance = max(dot(vec3(0.2627f, 0.6780f, 0.0593f), relative), 1e-9f);
    return peakNits * relative * pow(luminance, gamma / referenceGamma - 1.0f);
}

// From the Rec.2020 nits that are sent to those that are shown, before any brightness limiter.
vec3 displayedNits(vec3 sent, int toneMap, float peakNits) {
    // It ignores the metadata, and leaves room for all that PQ can hold.
    if (toneMap == kDisplayRollsOff) return bt2390(max(sent, 0.0f), 1.0f, peakNits, 10000.0f);
    return min(toneMap == kDisplayIsHlg ? hlgOnDisplay(sent, peakNits) : sent, peakNits);
}
