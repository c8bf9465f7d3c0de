// What gl::PipelineProgram gives a shader that runs the pipeline.
#pragma once
#include "passes/color_on_gpu.glsl"

// Its body is written at run time, with the choices as constants and the amounts as uniforms.
Pipeline pipeline();

// Specialised: see gl::Program.
uniform bool kHasUi;
uniform int kMaxCode;  // 0 for a float backbuffer.
uniform bool kDither;

uniform sampler2D uSource;
uniform sampler2D uUi;

noperspective in vec2 vUv;
out vec4 oColor;

vec3 sourceHere() {
    return textureLod(uSource, vUv, 0.0).rgb;
}

vec4 uiHere() {
    if (!kHasUi) return vec4(0.0);
    vec4 ui = textureLod(uUi, vUv, 0.0);
    return clamp(vec4(madeFinite(ui.rgb), madeFinite(ui.a)), 0.0, 1.0);
}

void store(vec3 signal) {
    float noise = kDither ? ditherNoise(uvec2(gl_FragCoord.xy)) : 0.5;
    oColor = vec4(kMaxCode == 0 ? signal : quantise(signal, float(kMaxCode), noise), 1.0);
}
