// Tone curves: one number in, one out. All take x >= 0.

// The EETF of ITU-R BT.2390 with black at 0, in nits. It changes nothing below a knee, then bends
// in PQ space so that the source's peak lands on the display's.
float bt2390(float nits, float sourcePeakNits, float peakNits) {
    float sourcePq = pqFromNits(sourcePeakNits);
    float top = pqFromNits(peakNits) / sourcePq;
    float knee = max(1.5f * top - 0.5f, 0.0f);
    float e = min(pqFromNits(nits) / sourcePq, 1.0f);
    if (sourcePeakNits <= peakNits || e <= knee) return nits;

    float t = (e - knee) / (1.0f - knee);
    float t2 = t * t;
    float t3 = t2 * t;
    float bent = (2.0f * t3 - 3.0f * t2 + 1.0f) * knee + (t3 - 2.0f * t2 + t) * (1.0f - knee) +
                 (3.0f * t2 - 2.0f * t3) * top;
    return nitsFromPq(bent * sourcePq);
}

// Jim Hejl's filmic curve with a shoulder that opens with the peak; 1.0 = paper white.
// It overshoots bright displays, and relies on the clip that follows.
float hejl(float x, float peakNits) {
    float u = max(x - 0.004f, 0.0f);
    float shoulder = max(1.0f - peakNits / 1000.0f, 0.01f);
    return u * (1.11f * u + 0.9f) / (u * (shoulder * u + 1.05f) + 1.67f);
}

// The rest were made for SDR: their 1.0 is the display's peak.

float reinhard(float x) {
    return x / (1.0f + x);
}

// John Hable's Uncharted 2 curve. His constant term is multiplied out, so that black is exactly 0.
float hableUnscaled(float v) {
    return v * (0.14f * v + 0.25f / 15.0f) / (v * (0.15f * v + 0.5f) + 0.06f);
}

float hable(float x) {
    return hableUnscaled(2.0f * x) / hableUnscaled(11.2f);
}

// Krzysztof Narkowicz's fit to the ACES film curve.
float acesFit(float x) {
    float v = 0.6f * x;
    return v * (2.51f * v + 0.03f) / (v * (2.43f * v + 0.59f) + 0.14f);
}
