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
const int kOverlayMagnifier = 6;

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
uniform vec2 uMagnifierCentre;  // In pixels, as gl_FragCoord counts them.
uniform vec2 uMagnifierHalfSize;
uniform float uMagnifierZoom;
uniform float uMagnifierContrast;

out vec4 oColor;

vec3 rec2020NitsOf(sampler2D backbuffer, vec2 pixel, int signal, float sdrWhiteNits) {
    vec3 value = texelFetch(backbuffer, ivec2(pixel), 0).rgb;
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
    float flag = texelFetch(uSource, ivec2(gl_FragCoord.xy), 0).a;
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

bool isOnB(vec2 pixel) {
    return kSplit == kSplitWipe && pixel.x > uWipePixels;
}

vec3 combinedAt(vec2 pixel) {
    vec3 a = rec2020NitsOf(uA, pixel, kSignalA, uSdrWhiteNits.x);
    if (kSplit == kSplitOff) return a;
    vec3 b = rec2020NitsOf(uB, pixel, kSignalB, uSdrWhiteNits.y);
    if (kSplit != kSplitDifference) return isOnB(pixel) ? b : a;
    float deltaE = deltaEItp(ictcpFromRec2020(a), ictcpFromRec2020(b));
    return nitsOfMark(heatColor(heatPosition(deltaE)));
}

// Middle grey is the level at the centre. One channel is enough, and all three would step in
// different places.
vec3 magnifiedAt(vec2 offset) {
    vec2 pixel = floor(uMagnifierCentre + offset / uMagnifierZoom) + 0.5;
    float level = pqFromNits(combinedAt(pixel)).g - pqFromNits(combinedAt(uMagnifierCentre)).g;
    return nitsOfMark(vec3(clamp(0.5 + level * uMagnifierContrast, 0.0, 1.0)));
}

void main() {
    vec2 pixel = gl_FragCoord.xy;
    vec3 nits = combinedAt(pixel);
    if (kOverlay == kOverlayMagnifier) {
        vec2 offset = pixel - uMagnifierCentre;
        if (all(lessThan(abs(offset), uMagnifierHalfSize))) nits = magnifiedAt(offset);
    } else if (kOverlay != kOverlayOff) {
        nits = withOverlay(nits, isOnB(pixel) ? uClipNits.y : uClipNits.x);
    }
    oColor = vec4(nits, 1.0);
}
