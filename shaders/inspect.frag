// Takes encoded backbuffers back to light, compares or marks them, adds the UI, and encodes again.

#include "pipeline_uniforms.glsl"

// The order of `enum class Split`.
const int kSplitOff = 0;
const int kSplitWipe = 1;
const int kSplitDifference = 2;

uniform int kSplit;
uniform int kSignalB;

uniform sampler2D uA;
uniform sampler2D uB;
uniform vec2 uSdrWhiteNits;  // Of A and B.
uniform mat3 uRec2020FromRec709;
uniform float uWipePixels;

vec3 rec2020NitsOf(sampler2D backbuffer, int signal, float sdrWhiteNits) {
    return decode(texelHere(backbuffer).rgb, signal, sdrWhiteNits, uRec2020FromRec709);
}

// A false colour is shown at the UI's brightness, like its legend.
vec3 nitsOfMark(vec3 srgb) {
    return uRec2020FromRec709 * linearFromSrgb(srgb) * uPipeline.uiNits;
}

void main() {
    vec3 nits = rec2020NitsOf(uA, kSignal, uSdrWhiteNits.x);
    if (kSplit != kSplitOff) {
        vec3 other = rec2020NitsOf(uB, kSignalB, uSdrWhiteNits.y);
        if (kSplit == kSplitWipe && gl_FragCoord.x > uWipePixels) nits = other;
        if (kSplit == kSplitDifference) {
            float deltaE = deltaEItp(ictcpFromRec2020(nits), ictcpFromRec2020(other));
            nits = nitsOfMark(heatColor(heatPosition(deltaE)));
        }
    }
    if (kSignal != kSignalPq && kSignal != kSignalScrgb) nits = inverse(uRec2020FromRec709) * nits;
    store(encode(withUi(nits, uiHere(), stages(), uPipeline), kSignal, uPipeline));
}
