// The kerb, and the wall of stone blocks under it, which is dark and wet near the water.

#include "scene/high/common.glsl"

#include "scene/high/lights.glsl"
#include "scene/high/pier.glsl"

in vec3 vWorld;
centroid in vec3 vNormal;
in vec3 vSmoothNormal;

void main() {
    vec2 place = wallPlace(vWorld);
    vec2 beyond = beyondFloor(vWorld);
    bool isKerb = vWorld.y > -0.141;
    float course = isKerb ? 0.5 : (place.y + 0.14) / 0.27;
    float blocks = isKerb ? place.x / 1.2 : place.x / 0.7;
    float stagger = randomAt(vec3(floor(course))).x;
    float block = blocks + stagger;
    float width = fwidth(place.x) / 0.7;
    float upright =
        saturate((0.008 - abs(fract(block + 0.5) - 0.5)) / width + 0.5) * min(0.016 / width, 1.0);
    float level = lines((place.y + 0.14) / 0.27, 0.025);
    float joint = max(upright, isKerb ? 0.0 : level);
    vec4 cut = randomAt(vec3(floor(block), floor(course), 1.0));

    vec2 face = vec2(place.x, place.y - abs(max(beyond.x, beyond.y) - 0.17));
    vec4 broad = noiseAt(face * 0.23);
    vec4 fine = noiseAt(face * 0.9);
    vec4 grain = noiseAt(face * 3.7);
    float wet = 1.0 - smoothstep(-0.6, -0.42, vWorld.y + 0.3 * broad.b);
    vec3 color = kWallColor * (0.7 + 0.5 * cut.x + 0.7 * broad.r + 0.6 * fine.g + 0.7 * grain.b) *
                 mix(vec3(1.0), vec3(0.28, 0.34, 0.24), wet) * (1.0 - 0.8 * joint);

    vec3 rough = (isKerb ? 0.12 : 0.5) * (fine.bar + 0.6 * grain.abg) +
                 (isKerb ? 0.0 : 0.1) * (cut.yzw - 0.5);
    Surface s = Surface(vWorld, normalize(normalize(vNormal) + rough), normalize(uEye - vWorld),
                        color, vec3(0.03), mix(0.65, 0.35, wet), turnPerPixel(vSmoothNormal));
    // The kerb overhangs the wall, and the pier shades its own far side.
    vec3 outward = normalize(vNormal);
    float sunward = dot(outward, uSunDirection);
    float underKerb = 0.11 * uSunDirection.y / max(sunward, 1e-3);
    float sunlit = isKerb ? 1.0 : smoothstep(-0.015, 0.015, -0.14 - vWorld.y - underKerb);
    float open = isKerb ? 1.0 : 1.0 - 0.75 * exp(9.0 * (vWorld.y + 0.14));
    Beam sun = toSun(vWorld);
    vec3 light = uSunLight * (sunlit * pastGate(sun)) * reflected(s, sun) +
                 color * (skyLight(s.normal) * open +
                          (isKerb ? neonLight(vWorld, s.normal) : wallWash(place)));
    light += clearSky(reflect(-s.toEye, outward)) *
             (0.3 * open * grazing(dot(outward, s.toEye)) * (1.0 - joint));
    float bulb = speck(length(fromWallLight(place)), 0.014, length(fwidth(place)));
    emitFrom(light + uLampLight * (uAfterDark * 24.0 * bulb), vWorld.y);
}
