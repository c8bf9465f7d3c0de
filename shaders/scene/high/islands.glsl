// Three ranges of far hills, each paler than the one before it, with lights along the nearest
// shore.

// A skyline's height as a sine of elevation. The sea stays open toward the setting sun.
float skyline(vec2 around, float range) {
    float open = smoothstep(0.15 + 0.035 * range, 0.45, abs(around.x - 0.07) + max(around.y, 0.0));
    vec2 place = around * 0.33 + range * vec2(0.31, 0.17);
    vec4 broad = textureLod(uNoise, place, 1.0) - 0.5;
    vec4 fine = textureLod(uNoise, place * 3.1, 0.0) - 0.5;
    vec4 crags = textureLod(uNoise, place * 9.3, 0.0) - 0.5;
    float height = 0.62 + 1.9 * broad.g + 0.75 * (0.1 - abs(fine.r)) + 0.16 * crags.r +
                   0.035 * crags.b - 0.14 * range;
    return height * 0.05 * open - 0.002;
}

vec3 villages(vec2 around, float elevation, float top, float pixel) {
    const float cells = 260.0;
    float bearing = atan(around.x, -around.y);
    vec2 cell = floor(vec2(bearing, elevation) * cells);
    vec4 random = randomAt(vec3(cell, 7.0));
    vec2 light = (cell + 0.3 + 0.4 * random.xy) / cells;
    float settled = textureLod(uNoise, vec2(light.x * 0.3, 0.6), 2.0).g - 0.36;
    bool isLit =
        random.z < 5.0 * settled - 50.0 * light.y && light.y < top - 0.004 && light.y > 0.0;
    float level =
        isLit ? speck(distance(vec2(bearing, elevation), light), 0.00016, min(pixel, 0.0009)) : 0.0;
    return mix(vec3(1.0, 0.55, 0.2), vec3(1.0, 0.9, 0.75), random.w) *
           (level * uAfterDark * (0.6 + 9.0 * square(random.w * random.w)));
}

vec3 withIslands(vec3 sky, vec3 ray, float pixel) {
    vec2 around = normalize(ray.xz + 1e-5);
    vec3 haze = clearSky(vec3(around.x, 0.035, around.y));
    float sunward = dot(around, uSunDirection.xz);
    float level = log2(2000.0 * pixel);
    float highest = 0.0;
    for (int i = 0; i < 3; ++i) {
        float range = float(i);
        float top = skyline(around, range);
        // Gullies run down from the skyline, and their sides catch the sun.
        vec2 place =
            vec2(atan(around.x, -around.y) * 4.0 / kPi + 0.3 * range, 1.6 * ray.y - 0.7 * top);
        vec4 slopes = textureLod(uNoise, place, 0.0) - 0.5;
        vec4 rocks = textureLod(uNoise, place * vec2(3.0, 5.0) + 0.12 * slopes.ba, level) - 0.5;
        float facing = slopes.g - textureLod(uNoise, place + vec2(0.008, 0.002), 1.0).g + 0.5;
        float relief = saturate(0.5 + 5.0 * facing + 0.7 * rocks.g + 0.9 * rocks.a);
        vec3 ground = mix(vec3(0.06, 0.075, 0.05), vec3(0.16, 0.15, 0.11),
                          saturate(20.0 * ray.y + 2.5 * rocks.b - 0.2));
        vec3 land = ground * (skyLight(vec3(0.0, 1.0, 0.0)) +
                              uSunLight * relief * saturate(uSunDirection.y - 0.2 * sunward));
        float mist = (0.43 - 0.12 * range) * (1.0 + 0.45 * exp(-110.0 * max(ray.y, 0.0)));
        land = mix(land, mix(haze, uMidSky, 0.35), mist);
        if (i > 0) highest = max(highest, top);
        sky = mix(sky, land, saturate((top - ray.y) / pixel + 0.5));
    }
    return sky + villages(around, ray.y, highest, pixel);
}
