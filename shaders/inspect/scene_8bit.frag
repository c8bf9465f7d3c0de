// What an 8-bit Rec.709 target would have kept of the source.

#include "color/dither.glsl"

uniform sampler2D uSource;
uniform mat3 uRec709FromSource;  // With 1.0 = paper white.

out vec4 oColor;

void main() {
    vec3 rgb = uRec709FromSource * texelFetch(uSource, ivec2(gl_FragCoord.xy), 0).rgb;
    oColor = vec4(quantise(clamp(rgb, 0.0, 1.0), 255.0, 0.5), 1.0);
}
