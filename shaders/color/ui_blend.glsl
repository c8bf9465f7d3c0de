// Laying premultiplied sRGB UI over linear Rec.709, in which 1.0 is the UI's white.
#pragma once
#include "color/srgb.glsl"

// Blending the sRGB signals gives the translucency and text weight that UI artists drew in SDR.
vec3 blendInSrgb(vec3 under, vec4 ui) {
    return linearFromSrgb(srgbFromLinear(under) * (1.0f - ui.a) + vec3(ui));
}

// The part of a premultiplied colour that is above its alpha covers nothing, and only adds light.
vec3 blendInLinear(vec3 under, vec4 ui) {
    vec3 covering = min(vec3(ui), ui.a);
    vec3 color = linearFromSrgb(covering / max(ui.a, 1e-6f));
    return mix(under, color, ui.a) + linearFromSrgb(vec3(ui) - covering);
}
