// Polished marble tiles.

#include "scene/high/common.glsl"

#include "scene/high/floor_map.glsl"
#include "scene/high/lights.glsl"
#include "scene/high/stone.glsl"

in vec3 vWorld;

const float kTileMetres = 1.2;
// How far the polish spreads a reflection, in radians. It is more toward the viewer than sideways.
const vec2 kBlur = vec2(0.004, 0.011);

// A reflection is sharp where a thing touches the floor, and softens with its height.
vec3 mirrored(vec2 tilt) {
    vec4 clip = uClipFromWorld * vec4(vWorld, 1.0);
    vec2 size = vec2(textureSize(uMirror, 0));
    float pixelsPerRadian =
        0.5 * size.y * length(vec3(uClipFromWorld[0].y, uClipFromWorld[1].y, uClipFromWorld[2].y));
    vec2 uv = 0.5 + 0.5 * clip.xy / clip.w;
    // Alpha is from emitFrom(). In its mean the lowest thing nearby counts for most.
    float level = log2(kBlur.y * pixelsPerRadian);
    vec2 reach = 0.7 * kBlur.yy * pixelsPerRadian / size;
    float sharpness = 0.25 * (textureLod(uMirror, uv + reach, level).a +
                              textureLod(uMirror, uv - reach, level).a +
                              textureLod(uMirror, uv + vec2(reach.x, -reach.y), level).a +
                              textureLod(uMirror, uv - vec2(reach.x, -reach.y), level).a);
    vec2 pixels = kBlur * pixelsPerRadian / max(sharpness, 1.0);

    const int taps = 12;
    level = log2(0.75 * pixels.x + 0.8);
    vec3 sum = vec3(0.0);
    for (int i = 0; i < taps; ++i) {
        vec2 offset = spiral(i, taps);
        offset *= 0.4 + 0.8 * dot(offset, offset);
        sum += textureLod(uMirror, uv + (offset + tilt) * pixels / size, level).rgb;
    }
    return sum / float(taps);
}

// The set stands on dark stone, which shows reflections best. Pale and dark courses run around it.
vec3 inlay(vec2 tile, float stone) {
    float course = max(abs(tile.x + 0.5) - 4.5, tile.y - 3.0);
    float isOutside = saturate(course / (fwidth(course) + 1e-6) + 0.5);
    float isPale = isOutside * (1.0 - lines((course - 1.5) / 4.0, 0.125));
    return stone * mix(vec3(0.46 * stone), vec3(1.85, 1.78, 1.42), isPale);
}

void main() {
    vec2 tile = (vWorld.xz - vec2(1.15, 0.2)) / kTileMetres;
    // Each tile is cut from another part of the stone, and lies a little askew.
    vec4 cut = randomAt(vec3(floor(tile), 0.0));
    float polish = (1.0 - 0.85 * lines(tile.x, 0.003)) * (1.0 - 0.85 * lines(tile.y, 0.003));
    vec3 color = uColor * inlay(tile, marble(tile + 4.0 * cut.xy)) * (0.88 + 0.24 * cut.z);

    // The polish is in the mirror, so this highlight is only the faint sheen around it.
    Surface s = Surface(vWorld, vec3(0.0, 1.0, 0.0), normalize(uEye - vWorld), color, vec3(0.02),
                        0.55, 0.0);
    vec3 seen = texture(uFloorShadows, floorMapAt(vWorld.xz)).rgb;
    seen.x *= pastRings(toSun(vWorld));
    float open = seen.z;
    vec3 ambient = skyLight(s.normal) * open + neonLight(s.point, s.normal);
    vec2 tilt = 0.5 * (cut.zw - 0.5) + 1.2 * noiseAt(tile * 0.11 + cut.yx).rg;
    float fresnel = mix(0.1, 1.0, grazing(s.toEye.y)) * polish;
    emit((directLight(s, seen.xy) + color * ambient) * (polish - fresnel) +
         mirrored(tilt) * fresnel * smoothstep(-0.1, 0.5, open));
}
