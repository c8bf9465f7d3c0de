// Inverse tone mapping: a guess at the HDR light of a finished SDR picture. Linear, 1.0 = paper
// white.
#pragma once

// The curve of Report ITU-R BT.2446, section 4.2, which takes SDR white to the peak. It is defined
// for ten times the light. With little headroom it would darken the middle, so light is only added.
float bt2446aInverse(float x, float headroom) {
    float code = 255.0f * pow(x, 1.0f / 2.4f);
    float power = code <= 70.0f ? (1.8712e-5f * code - 2.7334e-3f) * code + 1.3141f
                                : (2.8305e-6f * code - 7.4622e-4f) * code + 1.2528f;
    return max(headroom * pow(pow(code, power) / 1000.0f, 2.4f), x);
}

// One gain for all three channels keeps the colour.
vec3 expanded(vec3 rgb, float headroom, vec3 luminanceWeights) {
    float luminance = clamp(dot(luminanceWeights, rgb), 1e-10f, 1.0f);
    return rgb * (bt2446aInverse(luminance, headroom) / luminance);
}
