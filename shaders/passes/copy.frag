// Stretches a texture over the target with one bilinear tap.

uniform sampler2D uSource;

noperspective in vec2 vUv;
out vec4 oColor;

void main() {
    oColor = vec4(texture(uSource, vUv).rgb, 0.0);
}
