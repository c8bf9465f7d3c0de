// Tone curves: one number in, one out. All take x >= 0.

// The part of BT.2390 that is the same for every pixel. Its knee lies one and a half times as far
// below the source's peak as the display's peak does.
Eetf eetfFor(float sourcePeakNits, float peakNits) {
    Eetf eetf;
    float peakPq = pqFromNits(peakNits);
    eetf.bendPq = clamp(1.5f * (pqFromNits(sourcePeakNits) - peakPq), 1e-6f, 3.0f * peakPq);
    eetf.endPq = peakPq + eetf.bendPq * (2.0f / 3.0f);
    return eetf;
}

// The EETF of ITU-R BT.2390 with black at 0, from PQ signal to PQ signal. It changes nothing below
// the knee, then bends so that the source's peak lands on the display's. With the knee where the
// standard puts it, its Hermite spline comes down to this one cube.
float bt2390InPq(float pq, Eetf eetf) {
    float left = max(eetf.endPq - pq, 0.0f) / eetf.bendPq;
    return left >= 1.0f ? pq : eetf.endPq - eetf.bendPq / 3.0f * (2.0f + left * left * left);
}

// The same from nits to nits.
float bt2390(float nits, Eetf eetf) {
    float pq = fastPqFromNits(nits);
    return pq <= eetf.endPq - eetf.bendPq ? nits : fastNitsFromPq(bt2390InPq(pq, eetf));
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
