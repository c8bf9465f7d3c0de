// The wall around the floor, for drawing it and for its reflection in the sea.

const float kWallOutset = 0.25;  // From the floor's edge.
const vec3 kWallColor = vec3(0.13, 0.128, 0.122);

// In metres beyond the floor's edge, in x and in z.
vec2 beyondFloor(vec3 point) {
    return max(uFloorBounds.xy - point.xz, point.xz - uFloorBounds.zw);
}

// Along the wall, and up it.
vec2 wallPlace(vec3 point) {
    vec2 beyond = beyondFloor(point);
    return vec2(beyond.x > beyond.y ? point.z : point.x, point.y);
}

// From the nearest of the small lights that are let into the wall, under the kerb.
vec2 fromWallLight(vec2 place) {
    return vec2((fract(place.x / 2.4 + 0.27) - 0.5) * 2.4, place.y + 0.2);
}

// The pool of light that falls from it.
vec3 wallWash(vec2 place) {
    vec2 offset = fromWallLight(place);
    float metres = length(vec3(offset, 0.08));
    float down = smoothstep(-0.1, 0.8, -offset.y / metres);
    return uLampLight *
           (uAfterDark * 0.3 * down * saturate(1.2 - metres) / (metres * metres + 0.03));
}
