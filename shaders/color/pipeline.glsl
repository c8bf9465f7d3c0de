// The order of the stages.

vec3 intoGamut(vec3 graded, Stages stages, Pipeline p) {
    vec3 rgb = p.targetFromGrade * graded;
    return stages.keepsHue ? desaturateIntoGamut(rgb, p.targetLuminance) : max(rgb, 0.0f);
}

vec3 displayNits(vec3 mapped, Pipeline p) {
    return p.displayFromTarget * mapped * p.paperWhiteNits;
}

// From a finite source colour to nits in the display's primaries.
vec3 displayNitsFromSource(vec3 source, Stages stages, Pipeline p) {
    vec3 graded = grade(p.gradeFromSource * source, stages, p);
    vec3 inGamut = intoGamut(graded, stages, p);
    vec3 mapped = toneMap(inGamut, stages, p);
    return displayNits(mapped, p);
}

// The backbuffer's value before rounding.
vec3 signalFromSource(vec3 source, vec4 ui, Stages stages, Pipeline p) {
    vec3 nits = displayNitsFromSource(source, stages, p);
    return encode(withUi(nits, ui, stages, p), stages.signal, p);
}
