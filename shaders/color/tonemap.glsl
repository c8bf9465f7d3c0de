// Applies the chosen tone mapper. Linear, target primaries, 1.0 = paper white.

float headroomOf(Pipeline p) {
    return p.peakNits / p.paperWhiteNits;
}

float toneCurve(float x, int toneMapper, Pipeline p) {
    float headroom = headroomOf(p);
    switch (toneMapper) {
    case kToneBt2390:
        return min(bt2390(x * p.paperWhiteNits, p.eetf), p.peakNits) / p.paperWhiteNits;
    case kToneHejl: return hejl(x, p.peakNits);
    case kToneReinhard: return headroom * reinhard(x * p.sdrCurveInputScale);
    case kToneHable: return headroom * hable(x * p.sdrCurveInputScale);
    case kToneAcesFit: return headroom * acesFit(x * p.sdrCurveInputScale);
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

vec3 mapColor(vec3 rgb, Stages stages, Pipeline p) {
    float headroom = headroomOf(p);
    switch (stages.toneMapper) {
    case kToneGt7:
        return p.targetFromRec2020 *
               gt7(p.rec2020FromTarget * rgb, headroom, p.peakPq, p.rec2020FromLms);
    case kToneAgx: return headroom * agx(rgb * p.sdrCurveInputScale);
    case kTonePbrNeutral: return headroom * pbrNeutral(rgb * p.sdrCurveInputScale);
    default: return applyToneCurve(rgb, stages, p);
    }
}

vec3 toneMap(vec3 rgb, Stages stages, Pipeline p) {
    return clamp(mapColor(rgb, stages, p), 0.0f, headroomOf(p));
}
