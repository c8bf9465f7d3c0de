// The pipeline, from scene light to the number in the backbuffer. The GPU and the pixel trace both
// run this function, and speedups/ has cheaper equals. Those below it pick each stage's maths.
#pragma once
#include "color/stages.glsl"
#include "color/tonemap.glsl"
#include "color/types.glsl"
#include "color/ui_blend.glsl"

Pixel runPipeline(vec3 texel, vec4 ui, Pipeline p) {
    Pixel px;
    // Linear light, where 1.0 is paper white.
    px.source = p.gradeFromSource * madeFinite(texel) * p.sourceScale;
    if (p.expands) px.source = expanded(px.source, headroomOf(p), p.gradeLuminance);  // From SDR.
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
    case kSignalGamma22: return gamma22FromLinear(nits / p.peakNits);
    default: return srgbFromLinear(nits / p.peakNits);
    }
}

float headroomOf(Pipeline p) {
    return p.peakNits / p.paperWhiteNits;
}

vec3 lookUp(vec3 rgb, Pipeline p) {
    if (p.lutCurves.size > 0) rgb = lookUpCurves(rgb, p.lutCurves);
    return p.lutCube.size > 0 ? lookUpCube(rgb, p.lutCube) : rgb;
}

vec3 grade(vec3 rgb, Pipeline p) {
    rgb *= p.exposureGain;
    if (p.hasContrast) rgb = withContrast(rgb, p.contrast);
    if (p.hasSaturation) rgb = withSaturation(rgb, p.saturation, p.gradeLuminance);
    if (p.hasGamma) rgb = withGamma(rgb, p.gamma, p.gradeLuminance);
    switch (p.lutSpace) {
    case kLutLogC: return linearFromLogC(lookUp(logCFromLinear(rgb), p));
    case kLutPq:
        return nitsFromPq(lookUp(pqFromNits(rgb * p.paperWhiteNits), p)) / p.paperWhiteNits;
    case kLutSrgb: return linearFromSrgb(lookUp(srgbFromLinear(rgb), p));
    default: return rgb;
    }
}

vec3 intoGamut(vec3 graded, Pipeline p) {
    vec3 rgb = p.targetFromGrade * graded;
    switch (p.gamutMap) {
    case kGamutClip: return max(rgb, 0.0f);
    case kGamutHue: return desaturateIntoGamut(rgb, p.targetLuminance);
    case kGamutPerceptual:
        return compressIntoGamut(rgb, p.oklabConesFromTarget, p.targetFromOklabCones);
    default: return rgb;
    }
}

// The tone mapper, as it ends at the peak.
vec3 fitted(vec3 rgb, Pipeline p) {
    return p.stretches ? toneMapper(rgb, 1.0f, p) * headroomOf(p)
                       : toneMapper(rgb, headroomOf(p), p);
}

vec3 toneMap(vec3 rgb, Pipeline p) {
    vec3 mapped;
    if (p.toneInput == kToneLuminance || p.toneInput == kToneMaxRgb) {
        float level = p.toneInput == kToneMaxRgb ? maxChannel(rgb) : dot(p.targetLuminance, rgb);
        mapped = withLevel(rgb, level, fitted(vec3(level), p).x, headroomOf(p));
    } else if (p.toneInput == kToneRec2020) {
        mapped = p.targetFromRec2020 * fitted(p.rec2020FromTarget * rgb, p);
    } else if (p.toneInput == kToneRec709) {
        vec3 rec709 = p.rec709FromTarget * rgb;
        vec3 inside = min(fitted(max(rec709, 0.0f), p), headroomOf(p));
        mapped = p.targetFromRec709 * withWideColor(inside, rec709);
    } else {
        mapped = fitted(rgb, p);
    }
    return clamp(mapped, 0.0f, headroomOf(p));
}

// Nits in the display's primaries, in and out. The UI is never graded or tone mapped.
vec3 withUi(vec3 nits, vec4 ui, Pipeline p) {
    if (ui == vec4(0.0f)) return nits;
    vec3 under = p.rec709FromDisplay * nits / p.uiNits;
    vec3 blended = p.uiBlend == kBlendLinear ? blendInLinear(under, ui) : blendInSrgb(under, ui);
    return p.displayFromRec709 * blended * p.uiNits;
}
