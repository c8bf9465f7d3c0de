// The order of the stages.

vec3 intoGamut(vec3 graded, Stages stages, Pipeline p) {
    vec3 rgb = p.targetFromGrade * graded;
    return stages.keepsHue ? desaturateIntoGamut(rgb, p.targetLuminance) : max(rgb, 0.0f);
}

vec3 displayNits(vec3 mapped, Pipeline p) {
    return p.displayFromTarget * mapped * p.paperWhiteNits;
}

// From a finite source colour to the tone mapper's input.
vec3 gradedInGamut(vec3 source, Stages stages, Pipeline p) {
    return intoGamut(grade(p.gradeFromSource * source * p.sourceScale, stages, p), stages, p);
}

// On to nits in the display's primaries.
vec3 displayNitsFromSource(vec3 source, Stages stages, Pipeline p) {
    return displayNits(toneMap(gradedInGamut(source, stages, p), stages, p), p);
}

// The backbuffer's value before rounding.
vec3 signalFromSource(vec3 source, vec4 ui, Stages stages, Pipeline p) {
    if (stages.staysInPq) {
        vec3 pq = fastPqFromNits(gradedInGamut(source, stages, p) * p.paperWhiteNits);
        return vec3(bt2390InPq(pq.r, p.eetf), bt2390InPq(pq.g, p.eetf), bt2390InPq(pq.b, p.eetf));
    }
    vec3 nits = displayNitsFromSource(source, stages, p);
    return encode(withUi(nits, ui, stages, p), stages.signal, p);
}
