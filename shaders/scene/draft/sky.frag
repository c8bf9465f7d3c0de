// The sky with its sun, clouds, stars and far islands.

#include "scene/common.glsl"

#include "scene/atmosphere.glsl"
#include "scene/draft/share.glsl"

uniform int kStarry;  // Specialised: see gl::Program.

in vec3 vRay;

const float kSunRadius = 0.015;  // Radians: three times life size, as photographs flatter it.

// At most one star in each cell of a grid. It is never drawn smaller than a pixel, only dimmer.
float stars(vec3 ray, float pixelRadians) {
    const float cells = 70.0;
    vec3 cell = floor(ray * cells);
    uvec3 id = uvec3(cell + 200.0);
    uint hash = (id.x * 73856093u) ^ (id.y * 19349663u) ^ (id.z * 83492791u);
    hash = (hash ^ (hash >> 15u)) * 0x2c1b3c6du;
    vec4 random = vec4(uvec4(hash) >> uvec4(0u, 8u, 16u, 24u) & 255u) / 255.0;
    vec3 star = normalize(cell + 0.25 + 0.5 * random.xyz);
    float radius = max(0.0006, pixelRadians);
    float level = square(square(square(random.w))) * square(0.0006 / radius);
    return 2.0 * level * square(saturate(1.0 - distance(ray, star) / radius));
}

// The skyline's height as a sine of elevation. The sea stays open toward the setting sun.
float skyline(vec3 ray, float roughness) {
    float side = abs(ray.x - 0.07);
    float swell = 0.6 + 0.25 * sin(ray.x * 19.0 + ray.z * 7.0) + 0.15 * sin(ray.x * 43.0);
    return (swell + roughness) * 0.04 * smoothstep(0.17, 0.45, side) - 0.002;
}

void main() {
    vec3 ray = normalize(vRay);
    float pixelRadians = length(dFdy(ray));
    vec3 clear = clearSky(ray);

    float fromSun = distance(ray, uSunDirection);
    float disc = saturate((kSunRadius - fromSun) / pixelRadians + 0.5);
    float limb = 1.0 - 0.75 * square(saturate(fromSun / kSunRadius));
    vec3 sky = clear + uSunDisc * (disc * limb);
    if (kStarry != 0) sky += stars(ray, pixelRadians) * saturate(8.0 * ray.y);

    // Clouds lie on a sheet overhead. They are brighter where it thins toward the sun.
    vec2 sheet = ray.xz / (abs(ray.y) + 0.09) * vec2(0.085, 0.11) + vec2(0.31, 0.12) +
                 fract(uTime * vec2(0.001, 0.0));
    vec4 fine = texture(uNoise, sheet * 3.0 + 0.37);
    float density = texture(uNoise, sheet).r + 0.22 * (fine.g - 0.5) + 0.07 * (fine.b - 0.5);
    float sunward = texture(uNoise, sheet + 0.012 * uSunDirection.xz).r + 0.22 * (fine.g - 0.5);
    float depth = density - (1.0 - uCloudCover);
    float cloud = smoothstep(0.0, 0.13, depth) * smoothstep(0.02, 0.11, ray.y);
    float lit = saturate(0.62 + 5.0 * (density - sunward) - 2.6 * depth);
    float nearSun = mix(0.3 + 0.7 * uSunDirection.y, 1.25, 1.0 / (1.0 + 9.0 * fromSun * fromSun));
    sky = mix(sky, mix(uCloudShade, uCloudLit * nearSun, lit * lit), 0.92 * cloud);

    float ridge = texture(uNoise, normalize(ray.xz + 1e-5) * 0.9).g - 0.5;
    float land = saturate((skyline(ray, 1.5 * ridge) - ray.y) / pixelRadians + 0.5);
    vec3 hazyLand = mix(uMidSky * 0.25, clear, 0.1 + 0.12 * saturate(1.0 - 35.0 * ray.y));
    emit(mix(sky, hazyLand, land));
    oColor.rgb *= shareOfPixel(2);
}
