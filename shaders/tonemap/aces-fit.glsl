// Krzysztof Narkowicz's fit to the ACES film curve.

float acesFit(float x) {
    float v = 0.6f * x;
    return v * (2.51f * v + 0.03f) / (v * (2.43f * v + 0.59f) + 0.14f);
}

// The curve is steepest here, just above middle grey.
Shoulder acesFitShoulder(float headroom) {
    return shoulderFrom(0.2f, acesFit(0.2f), headroom);
}
