// The output pass: color/pipeline.glsl, from the FP16 target and the UI layer to the backbuffer.

#include "passes/color_on_gpu.glsl"
#include "passes/parameters.glsl"
#include "passes/sample.glsl"

#include "speedups/stay_in_pq.glsl"

// Specialised: see gl::Program.
uniform int kSourceTransfer;  // In the order of the enum SourceTransfer.
uniform bool kHasUi;
uniform bool kStretchesSource;
uniform bool kStretchesUi;
uniform bool kStaysInPq;
uniform bool kDither;
uniform int kMaxCode;  // 0 for a float backbuffer.

uniform sampler2D uSource;
uniform sampler2D uUi;

noperspective in vec2 vUv;
out vec4 oColor;

void main() {
    vec3 source = sampleAt(uSource, vUv, kStretchesSource).rgb;
    if (kSourceTransfer == 1) source = linearFromSrgb(madeFinite(source));
    if (kSourceTransfer == 2) source = linearFromGamma22(madeFinite(source));
    vec4 ui = kHasUi ? clamp(madeFinite(sampleAt(uUi, vUv, kStretchesUi)), 0.0, 1.0) : vec4(0.0);
    Pixel px = runPipeline(source, ui, pipeline());

    // The speed-ups give the same signal from an earlier stage, and the compiler drops the rest.
    if (kSpeedups) px.signal = encodeWithFittedPq(px.shown, pipeline());
    if (kStaysInPq) px.signal = signalStayingInPq(px.inGamut, pipeline());

    float noise = kDither ? ditherNoise(uvec2(gl_FragCoord.xy)) : 0.5;
    oColor = vec4(kMaxCode == 0 ? px.signal : quantise(px.signal, float(kMaxCode), noise), 1.0);
}
