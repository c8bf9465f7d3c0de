// The pipeline, from scene light to the number in the backbuffer. The order is written only here:
// the GPU, the pixel trace and the export all run this function. speedups/ has cheaper equals.
#pragma once
#include "color/types.glsl"

Pixel runPipeline(vec3 texel, vec4 ui, Pipeline p) {
    Pixel px;
    // Linear light, where 1.0 is paper white.
    px.source = p.gradeFromSource * madeFinite(texel) * p.sourceScale;
    if (p.expands) px.source = expanded(px.source, p);  // From an SDR picture to HDR.
    px.graded = grade(px.source, p);       // Exposure, contrast, saturation, gamma and a LUT.
    px.inGamut = intoGamut(px.graded, p);  // From here on no channel is negative,
    px.mapped = toneMap(px.inGamut, p);    // and from here on none is above the peak.

    // Nits, in the display's primaries. The UI comes in last, so nothing above can change it.
    px.nits = p.displayFromTarget * px.mapped * p.paperWhiteNits;
    px.shown = clamp(withUi(px.nits, ui, p), 0.0f, p.peakNits);

    px.signal = encode(px.shown, p);
    return px;
}

vec3 encode(vec3 nits, Pipeline p) {
    switch (p.signal) {
    case kSignalPq: return min(pqFromNits(nits * p.signalPerNit), 1.0f);
    case kSignalScrgb: return p.rec709FromDisplay * nits * (p.signalPerNit / kScrgbNits);
    case kSignalGamma22: return pow(nits / p.peakNits, vec3(1.0f / 2.2f));
    default: return srgbFromLinear(nits / p.peakNits);
    }
}

// SMPTE ST 2084, the perceptual quantiser (PQ). Past 10,000 nits the curve goes on above 1.
const float kPqM1 = 2610.0f / 16384.0f;
const float kPqM2 = 2523.0f / 32.0f;
const float kPqC1 = 3424.0f / 4096.0f;
const float kPqC2 = 2413.0f / 128.0f;
const float kPqC3 = 2392.0f / 128.0f;
const float kPqPeakNits = 10000.0f;

float pqFromNits(float nits) {
    float y = pow(max(nits, 0.0f) / kPqPeakNits, kPqM1);
    return pow((kPqC1 + kPqC2 * y) / (1.0f + kPqC3 * y), kPqM2);
}
