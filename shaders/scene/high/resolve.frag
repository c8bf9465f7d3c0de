// Divides by the weights of accumulate.frag, which gives linear light again.

uniform bool kStretches;  // Specialised: see gl::Program.

uniform sampler2D uMean;

noperspective in vec2 vUv;
out vec4 oColor;

void main() {
    // Stretching comes first, so that it keeps bright edges smooth too.
    vec4 mean = kStretches ? texture(uMean, vUv) : texelFetch(uMean, ivec2(gl_FragCoord.xy), 0);
    oColor = vec4(mean.rgb / mean.a, 1.0);
}
