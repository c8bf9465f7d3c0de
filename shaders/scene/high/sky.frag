// The sky with its sun or moon, stars, clouds and far islands.

#include "scene/high/common.glsl"

#include "scene/high/clouds.glsl"
#include "scene/high/islands.glsl"

uniform int kStarry;  // Specialised: see gl::Program.

in vec3 vRay;

const float kSunRadius = 0.015;  // Radians, as in a draft.

// At most one star in each cell of a grid. Most are faint.
vec3 stars(vec3 ray, float cells, float brightest, float pixel) {
    vec3 cell = floor(ray * cells);
    vec4 random = randomAt(cell);
    vec3 star = normalize(cell + 0.3 + 0.4 * random.xyz);
    vec3 inCell = abs(star * cells - cell - 0.5);
    if (max(inCell.x, max(inCell.y, inCell.z)) > 0.3) return vec3(0.0);
    vec3 color = mix(vec3(1.0, 0.8, 0.6), vec3(0.7, 0.82, 1.0), fract(7.0 * random.x));
    float level = brightest * (0.01 + pow(random.w, 14.0));
    return color * level * speck(distance(ray, star), 0.00016, pixel);
}

vec3 disc(vec3 ray) {
    vec3 offset = (ray - uSunDirection) / kSunRadius;
    float limb = saturate(dot(offset, offset));
    if (kStarry == 0) return uSunDisc * (1.0 - 0.75 * limb);
    // The moon has dark seas, and stays bright to its edge.
    vec4 ground = textureLod(uNoise, offset.xy * (0.15 + 0.03 * limb) + vec2(0.2, 0.63), 0.0) - 0.5;
    float highland = smoothstep(-0.08, 0.07, ground.r + 0.25 * ground.b);
    return uSunDisc * (0.2 + 0.55 * highland) * (1.0 + ground.a - 0.2 * limb);
}

void main() {
    vec3 ray = normalize(vRay);
    float pixel = length(dFdy(ray));
    vec3 sky = clearSky(ray);
    if (kStarry != 0)
        sky +=
            (stars(ray, 45.0, 14.0, pixel) + stars(ray, 130.0, 1.0, pixel)) * saturate(7.0 * ray.y);
    sky = withCirrus(sky, ray);
    float onDisc = saturate((kSunRadius - distance(ray, uSunDirection)) / pixel + 0.5);
    sky = mixEdge(sky, sky + disc(ray), onDisc);

    sky = withClouds(sky, ray);
    emit(ray.y < 0.07 ? withIslands(sky, ray, pixel) : sky);
}
