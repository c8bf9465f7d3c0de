// Four bilinear taps around the pixel: one step down or up a blur pyramid.

uniform int kHighlightsOnly;  // Specialised: see gl::Program.

uniform sampler2D uSource;
uniform vec2 uSpread;  // The taps' offset, in texture coordinates.
uniform float uGain;
uniform float uThreshold;

noperspective in vec2 vUv;
out vec4 oColor;

vec3 tap(float x, float y) {
    vec3 rgb = texture(uSource, vUv + vec2(x, y) * uSpread).rgb;
    if (kHighlightsOnly == 0) return rgb;
    // The cap keeps one stray infinite texel from flooding the picture.
    float level = max(max(rgb.r, rgb.g), max(rgb.b, 1e-6));
    return max(rgb, 0.0) * clamp(level - uThreshold, 0.0, 64.0 * uThreshold) / level;
}

void main() {
    vec3 sum = tap(-1.0, -1.0) + tap(1.0, -1.0) + tap(-1.0, 1.0) + tap(1.0, 1.0);
    oColor = vec4(sum * (0.25 * uGain), 0.0);
}
