// The order of the stages.

// From a finite source colour to nits in the display's primaries.
vec3 displayNitsFromSource(vec3 source, Stages stages, Pipeline p) {
    vec3 graded = grade(p.gradeFromSource * source, stages, p);
    vec3 inGamut = max(p.targetFromGrade * graded, 0.0f);
    vec3 mapped = toneMap(inGamut, stages, p);
    return p.displayFromTarget * mapped * p.paperWhiteNits;
}

// The backbuffer's value before rounding.
vec3 signalFromSource(vec3 source, vec4 ui, Stages stages, Pipeline p) {
    vec3 nits = displayNitsFromSource(source, stages, p);
    return encode(withUi(nits, ui, stages, p), stages.signal, p);
}
