// The colour maths, and the uniforms that usePipeline() fills in for it.

#include "color/types.glsl"

#include "color/color.glsl"

// Specialised: see gl::Program.
uniform int kContrast;
uniform int kSaturation;
uniform int kGamma;
uniform int kLutSpace;
uniform int kKeepsHue;
uniform int kToneMapper;
uniform int kToneMode;
uniform int kUiBlend;
uniform int kSignal;
uniform int kHasUi;

uniform Pipeline uPipeline;
uniform sampler2D uUi;
uniform sampler2D uLut;
uniform float uMaxCode;
uniform bool uDither;

out vec4 oColor;

Stages stages() {
    return Stages(kContrast != 0, kSaturation != 0, kGamma != 0, kLutSpace, kKeepsHue != 0,
                  kToneMapper, kToneMode, kUiBlend, kSignal);
}

vec3 lutRow(LutShape lut, int index) {
    return texelFetch(uLut, ivec2(index & 2047, index >> 11), 0).rgb;
}

vec4 texelHere(sampler2D image) {
    return texelFetch(image, ivec2(gl_FragCoord.xy), 0);
}

vec4 uiHere() {
    return kHasUi != 0 ? texelHere(uUi) : vec4(0.0);
}

float noiseHere() {
    return uDither ? ditherNoise(uvec2(gl_FragCoord.xy)) : 0.5;
}

void store(vec3 signal) {
    oColor = vec4(kSignal == kSignalScrgb ? signal : quantise(signal, uMaxCode, noiseHere()), 1.0);
}
