// Lays the UI over display light. The UI is premultiplied sRGB, and is never graded or tone mapped.
#pragma once
#include "color/transfer.glsl"

// `under` is linear Rec.709 with 1.0 = UI white, and so is the result.
vec3 blendUi(vec3 under, vec4 ui, int blend) {
    if (blend == kBlendLinear) {
        return mix(under, linearFromSrgb(vec3(ui) / ui.a), ui.a);
    }
    // Blending the sRGB signals gives the translucency and text weight that UI artists drew in SDR.
    return linearFromSrgb(srgbFromLinear(under) * (1.0f - ui.a) + vec3(ui));
}

// Nits in the display's primaries, in and out.
vec3 withUi(vec3 nits, vec4 ui, Pipeline p) {
    if (ui.a == 0.0f) return nits;
    vec3 blended = blendUi(p.rec709FromDisplay * nits / p.uiNits, ui, p.uiBlend);
    return p.displayFromRec709 * blended * p.uiNits;
}
