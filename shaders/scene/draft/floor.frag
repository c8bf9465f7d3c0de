// Polished stone tiles.

#include "scene/common.glsl"

#include "scene/atmosphere.glsl"
#include "scene/draft/shadows.glsl"
#include "scene/draft/share.glsl"

#include "scene/draft/lights.glsl"

in vec3 vWorld;

const float kTileMetres = 1.2;

// How much of the pixel a joint between tiles covers.
float joint(vec2 tile) {
    const float halfWidth = 0.004;
    vec2 pixel = fwidth(tile);
    vec2 toJoint = abs(fract(tile + 0.5) - 0.5);
    vec2 cover =
        clamp((halfWidth - toJoint) / pixel + 0.5, vec2(0.0), min(2.0 * halfWidth / pixel, 1.0));
    return max(cover.x, cover.y);
}

void main() {
    vec2 tile = (vWorld.xz - vec2(1.15, 0.2)) / kTileMetres;
    float polish = 1.0 - 0.85 * joint(tile);
    // Each tile is cut from another part of the stone.
    vec2 cut = floor(tile) * mat2(0.37, 0.61, 0.23, 0.79);
    vec4 stone = texture(uNoise, tile * 0.3 + cut) - 0.5;
    float vein = 1.0 / (1.0 + 2500.0 * stone.g * stone.g);
    vec3 color = uColor * (1.0 + 0.7 * stone.r + 0.22 * vein) * polish;

    Surface s =
        Surface(vWorld, vec3(0.0, 1.0, 0.0), normalize(uEye - vWorld), color, vec3(0.02), 0.55);
    float byBench = 1.0 - 0.6 / square(1.0 + 5.0 * max(benchDistance(vWorld), 0.0));
    vec3 ambient = skyLight(s.normal) * (openSky(s.point) * byBench) + neonLight(s.point, s.normal);

    vec4 clip = uClipFromWorld * vec4(vWorld, 1.0);
    vec3 mirror =
        texture(uMirror, 0.5 + 0.5 * clip.xy / clip.w + stone.ba * vec2(0.002, 0.006)).rgb;
    float fresnel = mix(0.1, 1.0, grazing(s.toEye.y)) * polish;
    // The floor's own light does not change with time, so StillLife has kept it.
    vec3 own = kForStillLife ? vec3(0.0) : sunlight(s) + lamplight(s, true) + color * ambient;
    emit(own * (1.0 - fresnel) + mirror * fresnel);
    oColor.rgb *= shareOfPixel(0);
}
