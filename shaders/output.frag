// The output pass: from the FP16 target and the UI layer to the backbuffer, in one step.

#include "color/types.glsl"

#include "color/color.glsl"

// Specialised: see gl::Program.
uniform int kContrast;
uniform int kSaturation;
uniform int kGamma;
uniform int kToneMapper;
uniform int kToneMode;
uniform int kUiBlend;
uniform int kSignal;
uniform int kHasUi;

uniform sampler2D uSource;
uniform sampler2D uUi;
uniform Pipeline uPipeline;
uniform float uMaxCode;
uniform bool uDither;

out vec4 oColor;

void main() {
    Stages stages = Stages(kContrast != 0, kSaturation != 0, kGamma != 0, kToneMapper, kToneMode,
                           kUiBlend, kSignal);
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec4 ui = kHasUi != 0 ? texelFetch(uUi, pixel, 0) : vec4(0.0);
    vec3 signal = signalFromSource(texelFetch(uSource, pixel, 0).rgb, ui, stages, uPipeline);
    if (kSignal != kSignalScrgb) {
        signal = quantise(signal, uMaxCode, uDither ? ditherNoise(uvec2(pixel)) : 0.5);
    }
    oColor = vec4(signal, 1.0);
}
