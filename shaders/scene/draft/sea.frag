// A flat sea whose slopes come from drifting noise.

#include "scene/common.glsl"

#include "scene/atmosphere.glsl"
#include "scene/draft/share.glsl"

in vec3 vWorld;

void main() {
    vec3 toEye = uEye - vWorld;
    float range = length(toEye);
    toEye /= range;

    // Far waves are stretched, so that they stay larger than a pixel and do not flicker.
    vec2 place = vWorld.xz * inversesqrt(20.0 + length(vWorld.xz));
    vec2 slope = texture(uNoise, place * vec2(0.22, 0.36) + fract(uTime * vec2(0.002, -0.012))).ba +
                 texture(uNoise, place * vec2(0.7, 0.8) + fract(uTime * vec2(-0.01, -0.008))).ab -
                 1.0;
    slope *= 0.015 + 0.17 / (1.0 + 0.05 * range);
    // Seen from low down, mostly the near faces of waves show.
    vec3 normal = normalize(vec3(slope.x, 1.0, slope.y) + 0.05 * toEye);

    vec3 ray = reflect(-toEye, normal);
    ray.y = abs(ray.y);
    float away = 1.0 - dot(ray, uSunDirection);
    vec3 glitter = uSunDisc * 0.9 / square(1.0 + 1800.0 * away);
    float fresnel = mix(0.02, 0.72, grazing(dot(normal, toEye)));
    emit(mix(uWater, clearSky(ray) + glitter, fresnel));
    oColor.rgb *= shareOfPixel(1);
}
