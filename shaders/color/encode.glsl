// From display light to the numbers in the backbuffer.

// Takes nits in the display's primaries. Both HDR signals are limited to the same volume, so they
// show the same picture.
vec3 encode(vec3 nits, int signal, Pipeline p) {
    nits = clamp(nits, 0.0f, p.peakNits);
    switch (signal) {
    case kSignalPq: return min(fastPqFromNits(nits * p.signalPerNit), 1.0f);
    case kSignalScrgb: return p.rec709FromDisplay * nits * (p.signalPerNit / kScrgbNits);
    case kSignalGamma22: return pow(nits / p.peakNits, vec3(1.0f / 2.2f));
    default: return srgbFromLinear(nits / p.peakNits);
    }
}

// The way back: from a backbuffer's value to Rec.2020 nits.
vec3 decode(vec3 value, int signal, float sdrWhiteNits, mat3 rec2020FromRec709) {
    switch (signal) {
    case kSignalPq: return fastNitsFromPq(value);
    case kSignalScrgb: return rec2020FromRec709 * value * kScrgbNits;
    case kSignalGamma22: return rec2020FromRec709 * pow(value, vec3(2.2f)) * sdrWhiteNits;
    default: return rec2020FromRec709 * linearFromSrgb(value) * sdrWhiteNits;
    }
}

// Even noise in [0, 1) with little energy at low frequencies: Martin Roberts's R2 sequence over
// the pixel grid. Fixed point makes it the same on every GPU.
float ditherNoise(uvec2 pixel) {
    return float((pixel.x * 3242174889u + pixel.y * 2447445414u) >> 8u) / 16777216.0f;
}

// Rounds to a whole code. A `noise` of 0.5 is plain rounding. Dither stays just short of half a
// code either way, so a signal that is already a code, like black or full scale, is left alone.
vec3 quantise(vec3 signal, float maxCode, float noise) {
    return floor(signal * maxCode + (0.5f + 0.99f * (noise - 0.5f))) / maxCode;
}
