// The least that a full-screen pass can do. `hdrlab bench` measures the others against it.

uniform sampler2D uSource;

out vec4 oColor;

void main() {
    oColor = texelFetch(uSource, ivec2(gl_FragCoord.xy), 0);
}
