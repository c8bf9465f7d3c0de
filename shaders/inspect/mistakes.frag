// Mistakes on purpose, made on the light that the real output pass has sent. The pipeline itself
// has none of this in it.

#include "passes/color_on_gpu.glsl"

// The order of `enum class Mistake`. Those that are made earlier are not seen here.
const int kPqAsSrgb = 1;
const int kSrgbAsLinear = 2;
const int kNoRec2020 = 3;
const int kScrgbWhite = 4;
const int kClipNegatives = 5;
const int kUiInPq = 8;
const int kGamma22 = 9;
const int kPq8Bit = 10;

// Specialised: see gl::Program.
uniform int kMistake;
uniform bool kSkipsNits;
uniform bool kSkipsEncoding;
uniform bool kShowsSignal;
uniform int kSignal;
uniform int kMaxCode;  // 0 for a float backbuffer.
uniform bool kDither;
uniform mat3 kDisplayFromRec709;
uniform mat3 kRec709FromDisplay;
uniform mat3 kRec2020FromDisplay;

uniform sampler2D uScrgb;
uniform sampler2D uUi;
uniform float uPaperWhiteNits;
uniform float uPeakNits;
uniform float uUiNits;

out vec4 oColor;

vec3 withUiInPq(vec3 nits, vec4 ui) {
    vec3 uiNits = kDisplayFromRec709 * linearFromSrgb(ui.rgb / max(ui.a, 1e-6)) * uUiNits;
    return ui.a == 0.0 ? nits : nitsFromPq(mix(pqFromNits(nits), pqFromNits(uiNits), ui.a));
}

// The light that the viewer gets in place of `nits`. Both are in the display's primaries.
vec3 seenAs(vec3 nits) {
    float white = uPaperWhiteNits;
    vec3 rec709 = kRec709FromDisplay * nits / white;
    mat3 toDisplay = kDisplayFromRec709 * white;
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
    Pipeline p;
    p.signal = kSignal;
    p.rec709FromDisplay = kRec709FromDisplay;
    p.peakNits = uPeakNits;
    p.signalPerNit = 1.0;
    return encodeWithFittedPq(clamp(nits, 0.0, uPeakNits), p);
}

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec3 nits = kDisplayFromRec709 * texelFetch(uScrgb, pixel, 0).rgb * kScrgbNits;
    if (kMistake == kUiInPq) nits = withUiInPq(nits, texelFetch(uUi, pixel, 0));
    nits = seenAs(clamp(nits, 0.0, uPeakNits));

    vec3 signal = signalOf(nits);
    if (kShowsSignal) {
        vec3 asSrgb = linearFromSrgb(clamp(signal, 0.0, 1.0)) * uPaperWhiteNits;
        signal = signalOf(kDisplayFromRec709 * asSrgb);
    }
    if (kSkipsEncoding) signal = clamp(nits / uPeakNits, 0.0, 1.0);
    float noise = kDither ? ditherNoise(uvec2(pixel)) : 0.5;
    oColor = vec4(kMaxCode == 0 ? signal : quantise(signal, float(kMaxCode), noise), 1.0);
}
