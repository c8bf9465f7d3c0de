// From an scRGB or PQ backbuffer to what WebGPU's extended canvas takes: Display P3 with the sRGB
// curve, continued above 1 and below 0, in half floats.
//
// Only an 8-bit canvas can be handed from WebGL to WebGPU on the GPU. So this is drawn twice, for
// the low and the high byte of each half float. Alpha stays 1, which no premultiplying can change.

#include "color/pq.glsl"
#include "color/srgb.glsl"

uniform bool kIsPq;  // Specialised: see gl::Program.

uniform sampler2D uBackbuffer;
uniform mat3 uCanvasFromLight;  // To P3, with 1.0 as the page's white.
uniform int uByte;

out vec4 oColor;

void main() {
    vec3 value = texelFetch(uBackbuffer, ivec2(gl_FragCoord.xy), 0).rgb;
    vec3 encoded = srgbFromLinear(uCanvasFromLight * (kIsPq ? nitsFromPq(value) : value));
    uvec3 halves =
        uvec3(packHalf2x16(encoded.rr), packHalf2x16(encoded.gg), packHalf2x16(encoded.bb));
    oColor = vec4(vec3((halves >> (8 * uByte)) & 255u) / 255.0, 1.0);
}
