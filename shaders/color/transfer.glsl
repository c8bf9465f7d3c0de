// Transfer functions: between light and the signal that stands for it.

float maxChannel(vec3 rgb) {
    return max(rgb.r, max(rgb.g, rgb.b));
}

float minChannel(vec3 rgb) {
    return min(rgb.r, min(rgb.g, rgb.b));
}

// Far beyond any display, yet small enough that squaring it stays within a float.
const float kBrightest = 1e15f;

// SMPTE ST 2084.
const float kPqM1 = 2610.0f / 16384.0f;
const float kPqM2 = 2523.0f / 32.0f;
const float kPqC1 = 3424.0f / 4096.0f;
const float kPqC2 = 2413.0f / 128.0f;
const float kPqC3 = 2392.0f / 128.0f;
const float kPqPeakNits = 10000.0f;

// Negative light counts as black. Past 10,000 nits the curve goes on above 1.
float pqFromNits(float nits) {
    float y = pow(max(nits, 0.0f) / kPqPeakNits, kPqM1);
    return pow((kPqC1 + kPqC2 * y) / (1.0f + kPqC3 * y), kPqM2);
}

float nitsFromPq(float pq) {
    // The curve has a pole just below 2.
    float e = pow(clamp(pq, 0.0f, 1.9f), 1.0f / kPqM2);
    return kPqPeakNits * pow(max(e - kPqC1, 0.0f) / (kPqC2 - kPqC3 * e), 1.0f / kPqM1);
}

vec3 pqFromNits(vec3 nits) {
    return vec3(pqFromNits(nits.r), pqFromNits(nits.g), pqFromNits(nits.b));
}

vec3 nitsFromPq(vec3 pq) {
    return vec3(nitsFromPq(pq.r), nitsFromPq(pq.g), nitsFromPq(pq.b));
}

// IEC 61966-2-1, continued above 1 and mirrored below 0 so that HDR and wide colours survive.
float srgbFromLinear(float light) {
    float x = abs(light);
    return sign(light) * (x <= 0.0031308f ? 12.92f * x : 1.055f * pow(x, 1.0f / 2.4f) - 0.055f);
}

float linearFromSrgb(float srgb) {
    float v = abs(srgb);
    return sign(srgb) * (v <= 0.04045f ? v / 12.92f : pow((v + 0.055f) / 1.055f, 2.4f));
}

vec3 srgbFromLinear(vec3 light) {
    return vec3(srgbFromLinear(light.r), srgbFromLinear(light.g), srgbFromLinear(light.b));
}

vec3 linearFromSrgb(vec3 srgb) {
    return vec3(linearFromSrgb(srgb.r), linearFromSrgb(srgb.g), linearFromSrgb(srgb.b));
}

// ARRI LogC3 at exposure index 1000: a logarithm with a straight toe that takes negative values.
const float kLogCCut = 0.011361f;
const float kLogCA = 5.555556f;
const float kLogCB = 0.047996f;
const float kLogCC = 0.244161f * 0.30103f;  // Per stop: ARRI's figure is per decade.
const float kLogCD = 0.386036f;
const float kLogCE = 5.301883f;
const float kLogCF = 0.092814f;

float logCFromLinear(float x) {
    return x > kLogCCut ? kLogCC * log2(kLogCA * x + kLogCB) + kLogCD : kLogCE * x + kLogCF;
}

float linearFromLogC(float v) {
    if (v <= kLogCE * kLogCCut + kLogCF) return (v - kLogCF) / kLogCE;
    return min((exp2((v - kLogCD) / kLogCC) - kLogCB) / kLogCA, kBrightest);
}

vec3 logCFromLinear(vec3 x) {
    return vec3(logCFromLinear(x.r), logCFromLinear(x.g), logCFromLinear(x.b));
}

vec3 linearFromLogC(vec3 v) {
    return vec3(linearFromLogC(v.r), linearFromLogC(v.g), linearFromLogC(v.b));
}
