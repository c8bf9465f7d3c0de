// Where a point of the floor lies in the texture of its shadows. The texels are finest around the
// props, where the shadows are sharp.

vec2 squeezed(vec2 place) {
    return place * inversesqrt(place * place + 20.0);
}

vec2 floorMapAt(vec2 place) {
    vec2 least = squeezed(uFloorBounds.xy);
    return (squeezed(place) - least) / (squeezed(uFloorBounds.zw) - least);
}

// The inverse.
vec2 floorPlaceAt(vec2 uv) {
    vec2 share = mix(squeezed(uFloorBounds.xy), squeezed(uFloorBounds.zw), uv);
    return share * sqrt(20.0 / (1.0 - share * share));
}
