// Gran Turismo 7's tone mapper. A per-channel curve skews hues, as film does, and a hue-true
// version looks flat; this blends the two. It works in units of 100 nits, with paper white at 2.5.
#include "color/ictcp.glsl"

const float kGt7PaperWhite = 2.5f;
const float kGt7UnitNits = 100.0f;

// A toe, a straight middle, and an exponential shoulder.
float gt7Curve(float x, float peak) {
    const float toeEnd = 0.538f;
    const float shoulderStart = 0.444f;  // As a share of the peak.
    const float shoulderRange = (1.0f - shoulderStart) / 0.75f;
    if (x >= shoulderStart * peak) {
        float rest = exp((shoulderStart - x / peak) / shoulderRange);
        return peak * (shoulderStart + shoulderRange * (1.0f - rest));
    }
    return mix(toeEnd * pow(x / toeEnd, 1.28f), x, smoothstep(0.0f, toeEnd, x));
}

vec3 gt7PqLms(vec3 x) {
    return pqFromNits(kLmsFromRec2020 * x * kGt7UnitNits);
}

// Pipeline::gt7PeakPq is the PQ of this.
float gt7PeakNits(float headroom) {
    return kGt7PaperWhite * headroom * kGt7UnitNits;
}

// It works in Rec.2020, whatever the target gamut is.
vec3 gt7(vec3 rgb, Pipeline p) {
    vec3 x = kGt7PaperWhite * max(p.rec2020FromTarget * rgb, 0.0f);
    float peak = kGt7PaperWhite * headroomOf(p);
    vec3 skewed = vec3(gt7Curve(x.r, peak), gt7Curve(x.g, peak), gt7Curve(x.b, peak));

    // Take the curve's intensity and the input's Ct and Cp, which fade to white at the peak.
    // In PQ-coded LMS, Ct and Cp are simply what is left when intensity is subtracted.
    vec3 pqLms = gt7PqLms(x);
    float intensity = (kIctcpFromPqLms * pqLms).x;
    float chroma = 1.0f - smoothstep(0.98f, 1.16f, intensity / p.gt7PeakPq);
    vec3 mappedPqLms = (kIctcpFromPqLms * gt7PqLms(skewed)).x + (pqLms - intensity) * chroma;
    vec3 hueTrue = max(p.rec2020FromLms * nitsFromPq(mappedPqLms) / kGt7UnitNits, 0.0f);

    return p.targetFromRec2020 * (min(mix(skewed, hueTrue, 0.6f), peak) / kGt7PaperWhite);
}
