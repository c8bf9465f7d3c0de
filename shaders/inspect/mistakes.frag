// The output pass gone wrong on purpose. It stands in for passes/output.frag only while a mistake
// or a bypass of the last stages is on, so the real pipeline has none of this in it.

#include "passes/pipeline_uniforms.glsl"

// The order of `enum class Mistake`. Two of them only change settings, and are not seen here.
const int kPqAsSrgb = 1;
const int kSrgbAsLinear = 2;
const int kNoRec2020 = 3;
const int kScrgbWhite = 4;
const int kClipNegatives = 5;
const int kUiInPq = 8;
const int kGamma22 = 9;
const int kPq8Bit = 10;
const int kScene8Bit = 11;

uniform int kMistake;
uniform bool kSkipsNits;
uniform bool kSkipsEncoding;
uniform bool kShowsSignal;

uniform mat3 kRec709FromSource;  // With 1.0 = paper white.
uniform mat3 kRec2020FromDisplay;

vec3 source() {
    vec3 rgb = sourceHere();
    if (kMistake != kScene8Bit) return rgb;
    return inverse(kRec709FromSource) *
           quantise(clamp(kRec709FromSource * rgb, 0.0, 1.0), 255.0, 0.5);
}

vec3 withUiInPq(vec3 nits, vec4 ui) {
    vec3 uiNits =
        pipeline().displayFromRec709 * linearFromSrgb(ui.rgb / max(ui.a, 1e-6)) * pipeline().uiNits;
    return ui.a == 0.0 ? nits : nitsFromPq(mix(pqFromNits(nits), pqFromNits(uiNits), ui.a));
}

// The light that the viewer gets in place of `nits`. Both are in the display's primaries.
vec3 seenAs(vec3 nits) {
    float white = pipeline().paperWhiteNits;
    vec3 rec709 = pipeline().rec709FromDisplay * nits / white;
    mat3 toDisplay = pipeline().displayFromRec709 * white;
    mat3 displayFromRec2020 = inverse(kRec2020FromDisplay);
    vec3 pq = pqFromNits(kRec2020FromDisplay * nits);
    vec3 srgb = srgbFromLinear(rec709);

    if (kMistake == kScrgbWhite || kSkipsNits) return nits * kScrgbNits / white;
    switch (kMistake) {
    case kPqAsSrgb: return toDisplay * linearFromSrgb(pq);
    case kSrgbAsLinear: return toDisplay * srgb;
    case kNoRec2020: return displayFromRec2020 * max(rec709, 0.0) * white;
    case kClipNegatives: return toDisplay * max(rec709, 0.0);
    case kGamma22: return toDisplay * (sign(srgb) * pow(abs(srgb), vec3(2.2)));
    case kPq8Bit: return displayFromRec2020 * nitsFromPq(quantise(pq, 255.0, 0.5));
    default: return nits;
    }
}

vec3 signalOf(vec3 nits) {
    return encodeWithFittedPq(clamp(nits, 0.0, pipeline().peakNits), pipeline());
}

void main() {
    Pipeline p = pipeline();
    Pixel right = runPipeline(source(), uiHere(), p);
    vec3 nits =
        seenAs(kMistake == kUiInPq ? clamp(withUiInPq(right.nits, uiHere()), 0.0, p.peakNits)
                                   : right.shown);

    vec3 signal = signalOf(nits);
    if (kShowsSignal) {
        vec3 asSrgb = linearFromSrgb(clamp(signal, 0.0, 1.0)) * p.paperWhiteNits;
        signal = signalOf(p.displayFromRec709 * asSrgb);
    }
    store(kSkipsEncoding ? clamp(nits / p.peakNits, 0.0, 1.0) : signal);
}
