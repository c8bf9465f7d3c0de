// Draws an image, zoomed and panned, into the FP16 target. Colours pass through unchanged.

uniform sampler2D uImage;
uniform vec2 uOrigin;  // Where the image's lower left corner lands, in target pixels.
uniform vec2 uExtent;  // The size that it has there.

out vec4 oColor;

void main() {
    vec2 uv = (gl_FragCoord.xy - uOrigin) / uExtent;
    vec4 texel = texture(uImage, uv);
    oColor = uv == clamp(uv, 0.0, 1.0) ? texel : vec4(0.0, 0.0, 0.0, 1.0);
}
