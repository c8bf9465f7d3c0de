// Gran Turismo 7's tone mapper, from Polyphony Digital's course "Driving Toward Reality". A curve
// on each channel skews hues, as film does, and a hue-true version looks flat; this blends the two.
#include "color/ictcp.glsl"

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

// It takes and returns Rec.2020. Inside, it counts in units of 100 nits, with paper white at 2.5.
vec3 gt7(vec3 rgb, float headroom) {
    const float unitNits = 100.0f;
    const float paperWhite = 2.5f;
    vec3 x = paperWhite * max(rgb, 0.0f);
    float peak = paperWhite * headroom;
    vec3 skewed = vec3(gt7Curve(x.r, peak), gt7Curve(x.g, peak), gt7Curve(x.b, peak));

    // Take the curve's intensity and the input's Ct and Cp, which fade to white at the peak.
    // In PQ-coded LMS, Ct and Cp are simply what is left when intensity is subtracted.
    vec3 pqLms = pqFromNits(kLmsFromRec2020 * x * unitNits);
    vec3 skewedPqLms = pqFromNits(kLmsFromRec2020 * skewed * unitNits);
    float intensity = intensityOf(pqLms);
    float peakIntensity = pqFromNits(vec3(peak * unitNits)).x;
    float chroma = 1.0f - smoothstep(0.98f, 1.16f, intensity / peakIntensity);
    vec3 lms = nitsFromPq(intensityOf(skewedPqLms) + (pqLms - intensity) * chroma);
    vec3 hueTrue = max(kRec2020FromLms * lms / unitNits, 0.0f);

    return min(mix(skewed, hueTrue, 0.6f), peak) / paperWhite;
}
