// The EETF of ITU-R BT.2390, with black at 0. It changes nothing below a knee, then bends so that
// the source's peak lands on the display's.

// The part that is the same for every pixel. The knee lies one and a half times as far below the
// source's peak as the display's peak does.
Eetf eetfFromPq(float sourcePeakPq, float peakPq) {
    Eetf eetf;
    eetf.bendPq = clamp(1.5f * (sourcePeakPq - peakPq), 1e-6f, 3.0f * peakPq);
    eetf.endPq = peakPq + eetf.bendPq * (2.0f / 3.0f);
    return eetf;
}

// With the knee where the standard puts it, its Hermite spline comes down to this one cube.
float bt2390InPq(float pq, Eetf eetf) {
    float left = max(eetf.endPq - pq, 0.0f) / eetf.bendPq;
    return left >= 1.0f ? pq : eetf.endPq - eetf.bendPq / 3.0f * (2.0f + left * left * left);
}

float bt2390InNits(float nits, Eetf eetf) {
    float pq = pqFromNits(nits);
    return pq <= eetf.endPq - eetf.bendPq ? nits : nitsFromPq(bt2390InPq(pq, eetf));
}

float bt2390(float x, Pipeline p) {
    return min(bt2390InNits(x * p.paperWhiteNits, p.eetf), p.peakNits) / p.paperWhiteNits;
}
