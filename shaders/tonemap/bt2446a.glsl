// The tone curve of Report ITU-R BT.2446, method A (section 4.1), without its colour correction.
// The report goes from 1000 nits to 100; as in libplacebo, its formulas take any two peaks.

// The report's rho: how logarithmic the eye's response is, on a display with this peak.
float bt2446aRho(float peakNits) {
    return 1.0f + 32.0f * pow(peakNits / 10000.0f, 1.0f / 2.4f);
}

float bt2446aKnee(float y) {
    if (y <= 0.7399f) return 1.077f * y;
    return y < 0.9909f ? (2.7811f - 1.151f * y) * y - 0.6302f : 0.5f * y + 0.5f;
}

vec3 bt2446a(vec3 x, float paperWhiteNits, float peakNits, float sourcePeakNits) {
    float sourceNits = max(sourcePeakNits, peakNits);
    float rhoIn = bt2446aRho(sourceNits);
    float rhoOut = bt2446aRho(peakNits);
    vec3 signalIn = pow(min(x * paperWhiteNits / sourceNits, 1.0f), vec3(1.0f / 2.4f));
    vec3 y = log2(1.0f + (rhoIn - 1.0f) * signalIn) / log2(rhoIn);
    vec3 seen = vec3(bt2446aKnee(y.r), bt2446aKnee(y.g), bt2446aKnee(y.b));
    vec3 signalOut = max(exp2(log2(rhoOut) * seen) - 1.0f, 0.0f) / (rhoOut - 1.0f);
    // Between peaks that are close the knee would add light, and lose it again when they meet.
    return min(peakNits / paperWhiteNits * pow(signalOut, vec3(2.4f)), x);
}
