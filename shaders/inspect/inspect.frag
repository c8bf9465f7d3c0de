// Takes encoded backbuffers back to light, and compares or marks them. The result is Rec.2020 nits.

#include "passes/color_on_gpu.glsl"

#include "inspect/false_color.glsl"
#include "inspect/smallest_gamut.glsl"

// The order of `enum class Split`.
const int kSplitOff = 0;
const int kSplitWipe = 1;
const int kSplitDifference = 2;

// The order of `enum class Overlay`.
const int kOverlayOff = 0;
const int kOverlayNits = 1;
const int kOverlayGamut = 2;
const int kOverlayRange = 3;
const int kOverlayClipped = 4;
const int kOverlayNonFinite = 5;

uniform int kOverlay;
uniform int kSplit;
uniform int kSignalA;
uniform int kSignalB;

uniform sampler2D uA;
uniform sampler2D uB;
uniform vec2 uSdrWhiteNits;  // Of A and B.
uniform mat3 uRec2020FromRec709;
uniform float uWipePixels;
uniform sampler2D uSource;
uniform mat3 uRec709FromRec2020;
uniform mat3 uP3FromRec2020;
uniform vec3 uLuminanceWeights;
uniform vec2 uRangeNits;
uniform vec2 uClipNits;  // Of A and B.
uniform mat3 uTargetFromRec2020;
uniform float uUiNits;

out vec4 oColor;

vec4 texelHere(sampler2D image) {
    return texelFetch(image, ivec2(gl_FragCoord.xy), 0);
}

vec3 rec2020NitsOf(sampler2D backbuffer, int signal, float sdrWhiteNits) {
    vec3 value = texelHere(backbuffer).rgb;
    switch (signal) {
    case kSignalPq: return fittedNitsFromPq(value);
    case kSignalScrgb: return uRec2020FromRec709 * value * kScrgbNits;
    case kSignalGamma22: return uRec2020FromRec709 * pow(value, vec3(2.2)) * sdrWhiteNits;
    default: return uRec2020FromRec709 * linearFromSrgb(value) * sdrWhiteNits;
    }
}

// A false colour is shown at the UI's brightness, like its legend.
vec3 nitsOfMark(vec3 srgb) {
    return uRec2020FromRec709 * linearFromSrgb(srgb) * uUiNits;
}

// The kind of markColor() that a pixel gets, or 0 for none.
int markOf(vec3 nits, float luminance, float clipNits) {
    if (kOverlay == kOverlayGamut) return smallestGamut(nits, uRec709FromRec2020, uP3FromRec2020);
    if (kOverlay == kOverlayRange)
        return luminance == clamp(luminance, uRangeNits.x, uRangeNits.y) ? 2 : 0;
    if (kOverlay == kOverlayClipped)
        return maxChannel(uTargetFromRec2020 * nits) >= clipNits ? 3 : 0;
    // See ImageView: alpha is 1, unless the file had a NaN or an infinity here.
    float flag = texelHere(uSource).a;
    return flag < 0.9 ? 3 : (flag > 1.1 ? 1 : 0);
}

vec3 withOverlay(vec3 nits, float clipNits) {
    float luminance = dot(uLuminanceWeights, nits);
    // A level on a band's edge, such as the peak, stays in one band though dither moves it by 1%.
    if (kOverlay == kOverlayNits) return nitsOfMark(nitsColor(nitsPosition(luminance / 1.012)));
    int mark = markOf(nits, luminance, clipNits);
    // The rest goes grey and dim, so that the marks stand out.
    return nitsOfMark(mark != 0 ? markColor(mark) : 0.75 * pqFromNits(vec3(luminance)));
}

void main() {
    vec3 nits = rec2020NitsOf(uA, kSignalA, uSdrWhiteNits.x);
    bool onB = kSplit == kSplitWipe && gl_FragCoord.x > uWipePixels;
    if (kSplit != kSplitOff) {
        vec3 other = rec2020NitsOf(uB, kSignalB, uSdrWhiteNits.y);
        if (onB) nits = other;
        if (kSplit == kSplitDifference) {
            float deltaE = deltaEItp(ictcpFromRec2020(nits), ictcpFromRec2020(other));
            nits = nitsOfMark(heatColor(heatPosition(deltaE)));
        }
    }
    if (kOverlay != kOverlayOff) nits = withOverlay(nits, onB ? uClipNits.y : uClipNits.x);
    oColor = vec4(nits, 1.0);
}
