// The output pass: from the FP16 target and the UI layer to the backbuffer, in one step.

#include "pipeline_uniforms.glsl"

uniform sampler2D uSource;

void main() {
    store(signalFromSource(texelHere(uSource).rgb, uiHere(), stages(), uPipeline));
}
