// The tone curve of Report ITU-R BT.2446, method A (section 4.1), without its colour correction.
// The report goes from 1000 nits to 100; as in libplacebo, its formulas take any two peaks.

// The report's ρ: how logarithmic the eye's response is, on a display with this peak.
float bt2446aRho(float peakNits) {
    return 1.0f + 32.0f * pow(peakNits / 10000.0f, 1.0f / 2.4f);
}

float bt2446aKnee(float y) {
    if (y <= 0.7399f) return 1.077f * y;
    return y < 0.9909f ? (2.7811f - 1.151f * y) * y - 0.6302f : 0.5f * y + 0.5f;
}

float bt2446a(float x, Pipeline p) {
    float sourceNits = max(p.sourcePeakNits, p.peakNits);
    float rhoIn = bt2446aRho(sourceNits);
    float rhoOut = bt2446aRho(p.peakNits);
    float signalIn = pow(min(x * p.paperWhiteNits / sourceNits, 1.0f), 1.0f / 2.4f);
    float seen = bt2446aKnee(log2(1.0f + (rhoIn - 1.0f) * signalIn) / log2(rhoIn));
    float signalOut = max(pow(rhoOut, seen) - 1.0f, 0.0f) / (rhoOut - 1.0f);
    // Between peaks that are close the knee would add light, and lose it again when they meet.
    return min(headroomOf(p) * pow(signalOut, 2.4f), x);
}
