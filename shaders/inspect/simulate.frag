// A pretend HDR monitor: reads a backbuffer as a real one would, and shows the result in SDR.

#include "passes/color_on_gpu.glsl"

#include "inspect/display_model.glsl"
#include "inspect/fit_to_sdr.glsl"

// The order of `enum class View`.
const int kViewFitted = 0;
const int kViewDimmed = 1;
const int kViewRaw = 2;
const int kViewFixed = 3;

// Specialised: see gl::Program.
uniform int kSignal;
uniform int kView;
uniform bool kHasUi;
uniform bool kToGamma22;  // The real screen takes gamma 2.2, where the depiction is sRGB.
uniform mat3 kRec709FromRec2020;

uniform sampler2D uBackbuffer;
uniform sampler2D uUi;
uniform float uPeakNits;  // Of the light that is shown as white.
uniform float uWipePixels;
// For the fixed view, on each side of the wipe: the display's tone mapper, peak and limiter's gain.
uniform vec3 uDisplayA;
uniform vec3 uDisplayB;
uniform float uMaxCode;
uniform bool uDither;

out vec4 oColor;

// From an scRGB or PQ backbuffer value to the sRGB signal that depicts it.
vec3 depict(vec3 value) {
    if (kView == kViewRaw) return clamp(value, 0.0, 1.0);
    vec3 sent = kSignal == kSignalPq ? fittedNitsFromPq(value)
                                     : inverse(kRec709FromRec2020) * value * kScrgbNits;
    if (kView == kViewFixed) {
        vec3 display = gl_FragCoord.x > uWipePixels ? uDisplayB : uDisplayA;
        sent = displayedNits(sent, int(display.x), display.y) * display.z;
    }
    vec3 nits = kRec709FromRec2020 * min(sent, uPeakNits);
    vec3 light = kView == kViewFitted ? fitToSdr(nits, uPeakNits) : nits / uPeakNits;
    return srgbFromLinear(clamp(light, 0.0, 1.0));
}

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec3 srgb = depict(texelFetch(uBackbuffer, pixel, 0).rgb);
    if (kHasUi) {
        vec4 ui = texelFetch(uUi, pixel, 0);
        srgb = srgb * (1.0 - ui.a) + ui.rgb;
    }
    if (kToGamma22) srgb = gamma22FromLinear(linearFromSrgb(srgb));
    oColor = vec4(quantise(srgb, uMaxCode, uDither ? ditherNoise(uvec2(pixel)) : 0.5), 1.0);
}
