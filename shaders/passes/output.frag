// The output pass: color/pipeline.glsl, from the FP16 target and the UI layer to the backbuffer.

#include "passes/pipeline_uniforms.glsl"

#include "speedups/stay_in_pq.glsl"

uniform bool kStaysInPq;  // Specialised: see gl::Program.

void main() {
    Pixel px = runPipeline(sourceHere(), uiHere(), pipeline());

    // The speed-ups give the same signal from an earlier stage, and the compiler drops the rest.
    if (kSpeedups) px.signal = encodeWithFittedPq(px.shown, pipeline());
    if (kStaysInPq) px.signal = signalStayingInPq(px.inGamut, pipeline());
    store(px.signal);
}
