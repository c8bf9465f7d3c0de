// Applies the chosen tone mapper. Linear, target primaries, 1.0 = paper white.

float headroomOf(Pipeline p) {
    return p.peakNits / p.paperWhiteNits;
}

float toneCurve(float x, int toneMapper, Pipeline p) {
    float headroom = headroomOf(p);
    float sdrInput = x * p.sdrCurveInputScale;
    switch (toneMapper) {
    case kToneBt2390:
        return min(bt2390(x * p.paperWhiteNits, p.sourcePeakNits, p.peakNits), p.peakNits) /
               p.paperWhiteNits;
    case kToneHejl: return hejl(x, p.peakNits);
    case kToneReinhard: return headroom * reinhard(sdrInput);
    case kToneHable: return headroom * hable(sdrInput);
    case kToneAcesFit: return headroom * acesFit(sdrInput);
    default: return min(x, headroom);
    }
}

vec3 applyToneCurve(vec3 rgb, Stages stages, Pipeline p) {
    int mapper = stages.toneMapper;
    if (stages.toneMode == kByChannel) {
        return vec3(toneCurve(rgb.r, mapper, p), toneCurve(rgb.g, mapper, p),
                    toneCurve(rgb.b, mapper, p));
    }
    // One gain for all three channels keeps the hue.
    float level = stages.toneMode == kByLuminance ? dot(p.targetLuminance, rgb) : maxChannel(rgb);
    return rgb * (toneCurve(level, mapper, p) / max(level, 1e-20f));
}

vec3 toneMap(vec3 rgb, Stages stages, Pipeline p) {
    if (stages.toneMapper == kToneGt7) {
        rgb = p.targetFromRec2020 * gt7(p.rec2020FromTarget * rgb, headroomOf(p), p.rec2020FromLms);
    } else {
        rgb = applyToneCurve(rgb, stages, p);
    }
    return clamp(rgb, 0.0f, headroomOf(p));
}
