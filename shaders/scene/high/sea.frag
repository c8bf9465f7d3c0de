// The sea. Waves that are larger than a pixel tilt it and smaller ones roughen it, so the sun's
// glints merge into a smooth path with distance, and nothing flickers (Bruneton, Neyret and
// Holzschuch, "Real-time Realistic Ocean Lighting using Seamless Transitions from Geometry to
// BRDF", 2010).

#include "scene/high/common.glsl"

#include "scene/high/clouds.glsl"
#include "scene/high/islands.glsl"
#include "scene/high/lights.glsl"
#include "scene/high/pier.glsl"
#include "scene/high/waves.glsl"

in vec3 vWorld;

// The light of the sun or moon, from the share of the pixel's slopes that aim it at the eye.
vec3 glints(Water water, vec3 toEye) {
    vec3 halfway = normalize(toEye + uSunDirection);
    vec2 miss = halfway.xz / halfway.y + water.slope;
    float variance = water.variance + square(0.4 * kSunSpread);
    float share = exp(-0.5 * dot(miss, miss) / variance) / (2.0 * variance);
    float fresnel = mix(0.02, 1.0, grazing(dot(halfway, toEye)));
    float facing = 4.0 * (toEye.y + 0.08) * square(halfway.y * halfway.y);
    return min(uSunLight * (0.7 * uGlitter * fresnel * share / (facing + 1e-3)), 100.0);
}

// Waves tilt a mirror ray up and down far more than sideways, so each light becomes a streak.
vec3 townStreaks(vec3 toEye, vec3 ray, float blur) {
    vec2 around = -normalize(toEye.xz + 1e-5);
    float sway = 0.15 * (around.x * ray.z - around.y * ray.x);
    float pixel = length(fwidth(around));
    if (uAfterDark == 0.0) return vec3(0.0);
    float bearing = atan(around.x, -around.y) + sway;
    float width = 0.0007 + 0.03 * abs(toEye.y) + 0.4 * pixel;  // Radians.
    vec3 sum = vec3(0.0);
    for (int layer = 0; layer < 3; ++layer) {
        TownLight light = townLight(bearing, layer);
        sum += light.color * exp(-square((bearing - light.place.x) / width));
    }
    // Only waves that mirror the shore show them, and there are fewer of those close by.
    return sum * 4e-5 / width * exp(-square(ray.y / (0.07 + blur)) - 18.0 * abs(toEye.y));
}

// Where a ray from the water reaches the wall, and how much of the wall it sees there.
vec4 wallAlong(vec3 ray, float blur) {
    vec2 least = (uFloorBounds.xy - kWallOutset - vWorld.xz) / (ray.xz + 1e-6);
    vec2 greatest = (uFloorBounds.zw + kWallOutset - vWorld.xz) / (ray.xz + 1e-6);
    vec2 enters = min(least, greatest);
    vec2 leaves = max(least, greatest);
    float travelled = max(max(enters.x, enters.y), 0.0);
    vec3 hit = vWorld + ray * travelled;
    float width = blur * travelled + 0.01;
    float meets = smoothstep(0.0, 0.2, min(leaves.x, leaves.y) - travelled);
    return vec4(hit, meets * smoothstep(-width, width, -hit.y) * min(0.8 / width, 1.0));
}

vec3 reflection(vec3 ray, float blur) {
    vec3 light = hazySky(ray, blur);

    float travelled = (kGateCentre.z - vWorld.z) / (ray.z + 1e-6);
    vec2 onGate = vWorld.xy + ray.xy * travelled - kGateCentre.xy;
    float fromTubes = abs(length(onGate) - 0.5 * (kGateRadii.x + kGateRadii.y));
    float width = 0.2 + blur * abs(travelled);
    float gate = travelled > 0.0 ? square(0.2 / width) * exp(-square(fromTubes / width)) : 0.0;
    light = mix(light, 0.4 * uNeon * neonHue(normalize(onGate + 1e-4)), gate);

    vec4 wall = wallAlong(ray, blur);
    vec2 place = wallPlace(wall.xyz);
    vec3 facing = -normalize(vec3(ray.x, 0.0, ray.z) + 1e-4);
    vec3 onWall = 0.6 * kWallColor *
                  (skyLight(facing) + wallWash(place) +
                   0.6 * uSunLight * saturate(dot(facing, uSunDirection)));
    onWall +=
        uLampLight * uAfterDark * 24.0 *
        speck(length(fromWallLight(place)), 0.014, 0.08 + 0.7 * blur * distance(wall.xyz, vWorld));
    return mix(light, onWall, wall.a);
}

void main() {
    vec3 toEye = normalize(uEye - vWorld);
    // The pixel's span on a level sea. The mesh's own derivatives would show its triangles.
    float metres = distance(uEye, vWorld);
    vec3 turnX = dFdx(toEye) * metres;
    vec3 turnY = dFdy(toEye) * metres;
    vec2 lean = toEye.xz / (toEye.y + 0.02);
    Water water = waterAt(vWorld.xz, turnX.xz - lean * turnX.y, turnY.xz - lean * turnY.y);
    // Gusts roughen some patches, and leave others smooth.
    float gust =
        1.0 + 1.3 * noiseAt(vWorld.xz * vec2(0.0021, 0.0043) + fract(uTime * vec2(0.0, -0.002))).r;
    // Wind ripples break up the smooth outlines that a sum of waves has.
    vec2 drift = fract(uTime * vec2(0.004, -0.006));
    water.slope += 0.45 * (texture(uNoise, vWorld.xz * vec2(0.11, 0.17) + 9.0 * drift).ba - 0.5);
    water.slope *= gust;
    water.variance *= gust * gust * 0.4;
    float deviation = sqrt(water.variance);

    // Seen from low down, mostly the near faces of waves show, so none may face away.
    vec3 normal = normalize(vec3(-water.slope.x, 1.0, -water.slope.y));
    float facing = dot(normal, toEye);
    // Under a high sun they are turned more gently, or they would mirror flat patches of horizon.
    float softness = max(0.09 + 1.4 * deviation, 0.24 * uSunDirection.y);
    float shown = 0.5 * (facing + length(vec2(facing, softness)));
    normal = normalize(normal + toEye * (shown - facing));
    vec3 ray = reflect(-toEye, normal);
    ray.y = abs(ray.y);
    float fresnel = mix(0.02, 0.85 / (1.0 + 4.0 * deviation), grazing(dot(normal, toEye)));

    float sunlit = (1.0 - wallAlong(uSunDirection, kSunSpread).a) * pastGate(toSun(vWorld));
    // Light comes up through a crest more than a trough.
    vec3 body = uWater * (0.55 + 0.35 * sunlit) * exp(vec3(0.3, 0.8, 0.45) * water.height);
    // A face that is turned to the eye shows the dark of the deep.
    body *= mix(vec3(1.0), vec3(0.3, 0.36, 0.5), smoothstep(0.05, 0.5, shown));
    vec2 beyond = beyondFloor(vWorld);
    float fromWall = max(beyond.x, beyond.y) - kWallOutset;
    body *= 1.0 - 0.5 * exp(-1.5 * abs(fromWall));
    float blur = 2.0 * deviation + 0.01;
    vec3 light = mix(body, reflection(ray, blur), fresnel) +
                 min(glints(water, toEye) * sunlit, uBrightestGlint);

    // Foam where it laps the wall, lit by the wall's lights too.
    float lace = abs(noiseAt(vWorld.xz * 0.19 + drift + 0.05 * water.slope).b) +
                 0.6 * abs(noiseAt(vWorld.xz * 0.53 - drift).a);
    float foam =
        smoothstep(-0.02, 0.16, (0.2 + 0.3 * water.height) * exp(-3.0 * abs(fromWall)) - lace);
    vec3 lamps = wallWash(vec2(wallPlace(vWorld).x, -0.55 - 0.5 * abs(fromWall)));
    vec3 onFoam = skyLight(normal) + uSunLight * uSunDirection.y * sunlit + lamps;
    light = mix(light + lamps * vec3(0.008, 0.028, 0.026), 0.55 * onFoam, 0.6 * foam);
    light += townStreaks(toEye, ray, blur);  // Here it holds the fewest registers.

    vec3 horizon = clearSky(normalize(vec3(-toEye.x, 0.0, -toEye.z) + 1e-5));
    emit(mix(light, 0.7 * horizon, 0.3 * (1.0 - exp(-metres / 900.0))));
}
