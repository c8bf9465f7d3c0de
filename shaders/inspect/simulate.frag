// Shows a backbuffer that the display cannot take on an SDR surface that it can.

#include "color/types.glsl"

#include "color/color.glsl"

// Specialised: see gl::Program.
uniform int kSignal;
uniform int kView;
uniform int kHasUi;
uniform mat3 kRec709FromRec2020;

uniform sampler2D uBackbuffer;
uniform sampler2D uUi;
uniform Eetf uEetf;
uniform float uPeakNits;
uniform float uMaxCode;
uniform bool uDither;

out vec4 oColor;

// Nothing here grades, but the shared maths declares this.
vec3 lutRow(LutShape lut, int index) {
    return vec3(0.0);
}

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec3 value = texelFetch(uBackbuffer, pixel, 0).rgb;
    vec3 srgb = simulateDisplay(value, kSignal, kView, uPeakNits, uEetf, kRec709FromRec2020);
    if (kHasUi != 0) {
        vec4 ui = texelFetch(uUi, pixel, 0);
        srgb = srgb * (1.0 - ui.a) + ui.rgb;
    }
    oColor = vec4(quantise(srgb, uMaxCode, uDither ? ditherNoise(uvec2(pixel)) : 0.5), 1.0);
}
