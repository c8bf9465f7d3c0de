// Reading the user's textures, through a sampler that takes the nearest texel.
#pragma once
#include "color/channels.glsl"

vec4 madeFinite(vec4 rgba) {
    return vec4(madeFinite(rgba.rgb), madeFinite(rgba.a));
}

// The hardware's bilinear filter would spread a NaN, and make one of an infinity.
vec4 sampleAt(sampler2D image, vec2 uv, bool isStretched) {
    if (!isStretched) return textureLod(image, uv, 0.0);
    vec2 size = vec2(textureSize(image, 0));
    vec2 share = fract(uv * size - 0.5);
    vec2 corner = uv - share / size;
    vec4 below = mix(madeFinite(textureLod(image, corner, 0.0)),
                     madeFinite(textureLodOffset(image, corner, 0.0, ivec2(1, 0))), share.x);
    vec4 above = mix(madeFinite(textureLodOffset(image, corner, 0.0, ivec2(0, 1))),
                     madeFinite(textureLodOffset(image, corner, 0.0, ivec2(1, 1))), share.x);
    return mix(below, above, share.y);
}
