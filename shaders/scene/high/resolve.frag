// Divides by the weights of accumulate.frag, which gives linear light again.

uniform sampler2D uMean;

out vec4 oColor;

void main() {
    vec4 mean = texelFetch(uMean, ivec2(gl_FragCoord.xy), 0);
    oColor = vec4(mean.rgb / mean.a, 1.0);
}
