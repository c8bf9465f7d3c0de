// The output pass: from the FP16 target and the UI layer to the backbuffer, in one step.

#include "passes/pipeline_uniforms.glsl"

uniform sampler2D uSource;

noperspective in vec2 vUv;

void main() {
    store(signalFromSource(textureLod(uSource, vUv, 0.0).rgb, uiHere(), stages(), pipeline()));
}
