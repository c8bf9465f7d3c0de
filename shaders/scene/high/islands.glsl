// Three ranges of far hills, each paler than the one before it, with towns along the shore.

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

// How far up the hills the houses reach, under a skyline at `top`. Between towns a few dim ones
// are left along the shore.
float townHeight(float bearing, float top) {
    float town = textureLod(uNoise, vec2(bearing / kPi, 0.6), 1.0).b - 0.5;
    float district = textureLod(uNoise, vec2(bearing * 4.0 / kPi, 0.2), 1.0).a - 0.5;
    return min(max(0.008 + 0.06 * town + 0.04 * district, 0.0016), 0.8 * top - 0.001);
}

struct TownLight {
    vec2 place;  // Bearing and elevation.
    vec3 color;
};

const float kMiddleTownColumn = 1024.0;

// To the radian. Each layer cuts the horizon into columns of another width, so that no rows show.
float townColumns(float layer) {
    return round(165.0 + 280.0 * sqrt(layer)) / kPi;
}

// The one in this bearing's column. bake_towns.frag has written two rows for each of ten layers.
TownLight townLight(float bearing, int layer) {
    ivec2 texel = ivec2(bearing * townColumns(float(layer)) + kMiddleTownColumn, 2 * layer);
    return TownLight(texelFetch(uTownLights, texel, 0).xy,
                     texelFetch(uTownLights, texel + ivec2(0, 1), 0).rgb);
}

vec3 towns(vec2 place, float top, float pixel) {
    float height = townHeight(place.x, top);
    // The haze over a town glows.
    vec3 sum = vec3(1.0, 0.5, 0.2) * uAfterDark * max(height, 0.0) * exp(-150.0 * abs(place.y));
    if (place.y > height + 0.002 || uAfterDark == 0.0) return sum;
    for (int layer = 0; layer < 10; ++layer) {
        TownLight light = townLight(place.x, layer);
        float radius = layer == 0 ? 0.00024 : 0.00014;
        sum += light.color * speck(distance(place, light.place), radius, min(pixel, 0.0009));
    }
    return sum;
}

// The height of the ground. Folding the noise makes sharp ridges between round gullies.
float ridges(vec2 place, float level) {
    vec4 broad = textureLod(uNoise, place, level) - 0.5;
    vec4 fine = textureLod(uNoise, place * 3.0 + 0.1 * broad.ba, level + 1.6) - 0.5;
    return -abs(broad.g) - 0.4 * abs(fine.r) - 0.1 * abs(fine.a);
}

vec3 withIslands(vec3 sky, vec3 ray, float pixel) {
    vec2 around = normalize(ray.xz + 1e-5);
    vec3 haze = clearSky(vec3(around.x, 0.035, around.y));
    float bearing = atan(around.x, -around.y);
    float sunward = dot(around, uSunDirection.xz);
    float toRight = clamp(4.0 * dot(vec2(-around.y, around.x), uSunDirection.xz), -1.0, 1.0);
    float level = log2(650.0 * pixel);
    float highest = 0.0;
    for (int i = 0; i < 3; ++i) {
        float range = float(i);
        float top = skyline(around, range);
        // Gullies run down from the skyline, and their sides catch the sun.
        vec2 place = vec2(bearing * 4.0 / kPi + 0.3 * range, 1.6 * ray.y - 0.7 * top);
        float facing = ridges(place, level) - ridges(place + vec2(toRight * 0.002, 0.001), level);
        vec4 trees = textureLod(uNoise, place * 11.0, level + 3.5) - 0.5;
        float relief = saturate(0.45 + 26.0 * facing + 0.7 * trees.a);
        // Woods on the low ground, and bare rock above them.
        vec3 ground = mix(vec3(0.04, 0.06, 0.03), vec3(0.14, 0.13, 0.09),
                          smoothstep(0.05, 0.4, 8.0 * ray.y + 5.0 * facing + 0.45 * trees.b));
        vec3 land = ground * (skyLight(vec3(0.0, 1.0, 0.0)) +
                              uSunLight * relief * saturate(uSunDirection.y - 0.2 * sunward));
        float mist = (0.45 - 0.14 * range) * (1.0 + 0.45 * exp(-110.0 * max(ray.y, 0.0)));
        land = mix(land, mix(haze, uMidSky, 0.35), mist);
        if (i > 0) highest = max(highest, top);
        sky = mix(sky, land, saturate((top - ray.y) / pixel + 0.5));
    }
    return sky + towns(vec2(bearing, ray.y), highest, pixel);
}
