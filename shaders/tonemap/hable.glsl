// John Hable's Uncharted 2 curve, from his post "Filmic Tonemapping Operators".

// His constant term is multiplied out, so that black is exactly 0.
vec3 hableUnscaled(vec3 v) {
    return v * (0.14f * v + 0.25f / 15.0f) / (v * (0.15f * v + 0.5f) + 0.06f);
}

// It is straight at black, so all of it can be enlarged to end at the peak.
vec3 hable(vec3 x, float headroom) {
    const float exposure = 2.0f;
    const float white = 11.2f;
    return headroom * hableUnscaled(exposure * x / headroom) / hableUnscaled(vec3(white));
}
