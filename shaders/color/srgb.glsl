// sRGB (IEC 61966-2-1), continued above 1 and mirrored below 0 to keep HDR and wide colours.
#pragma once

vec3 srgbFromLinear(vec3 light) {
    vec3 x = abs(light);
    vec3 curve = 1.055f * pow(x, vec3(1.0f / 2.4f)) - 0.055f;
    return sign(light) * mix(12.92f * min(x, 0.0031308f), curve, step(0.0031308f, x));
}

vec3 linearFromSrgb(vec3 srgb) {
    vec3 v = abs(srgb);
    vec3 curve = pow((v + 0.055f) / 1.055f, vec3(2.4f));
    return sign(srgb) * mix(min(v, 0.04045f) / 12.92f, curve, step(0.04045f, v));
}
