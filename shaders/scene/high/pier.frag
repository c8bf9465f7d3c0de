// The kerb, and the wall of stone blocks under it, which is dark and wet near the water.

#include "scene/high/common.glsl"

#include "scene/high/lights.glsl"
#include "scene/high/pier.glsl"

in vec3 vWorld;
centroid in vec3 vNormal;
in vec3 vSmoothNormal;

const float kKerbBottom = -0.14;
const float kCourseHeight = 0.27;

struct Block {
    vec4 random;
    float joint;  // The share of the pixel that is mortar.
};

Block blockAt(vec2 place, bool isKerb) {
    float up = (place.y - kKerbBottom) / kCourseHeight;
    float course = isKerb ? 0.0 : floor(up);
    float metres = isKerb ? 1.2 : 0.7;
    float along = place.x / metres + randomAt(vec3(course)).x;
    // lines() would take the step from one course to the next for a very wide pixel.
    float pixel = fwidth(place.x) + 1e-6;
    float toJoint = abs(fract(along + 0.5) - 0.5) * metres;
    float upright = saturate((0.006 - toJoint) / pixel + 0.5) * min(0.012 / pixel, 1.0);
    float level = lines(up, 0.025);
    return Block(randomAt(vec3(floor(along), course, 1.0)), max(upright, isKerb ? 0.0 : level));
}

// The kerb overhangs the wall, and shades it from the sun and the sky.
vec3 lightOnWall(Surface s, vec3 outward, vec2 place) {
    float below = kKerbBottom - place.y;
    float shadow = 0.11 * uSunDirection.y / max(dot(outward, uSunDirection), 1e-3);
    vec3 sun = uSunLight * smoothstep(-0.015, 0.015, below - shadow) * reflected(s, toSun(s.point));
    float open = 1.0 - 0.75 * exp(-9.0 * below);
    return sun + s.diffuse * (skyLight(s.normal) * open + wallWash(place));
}

vec3 lightOnKerb(Surface s, vec3 outward) {
    Beam sun = toSun(s.point);
    vec3 sheen = 0.3 * grazing(dot(outward, s.toEye)) * clearSky(reflect(-s.toEye, outward));
    return uSunLight * pastGate(sun) * reflected(s, sun) + sheen +
           s.diffuse * (skyLight(s.normal) + neonLight(s.point, s.normal));
}

void main() {
    vec2 place = wallPlace(vWorld);
    bool isKerb = place.y > kKerbBottom - 0.001;
    Block block = blockAt(place, isKerb);

    // The grain is wrapped over the kerb, from its middle.
    vec2 beyond = beyondFloor(vWorld);
    vec2 face = vec2(place.x, place.y - abs(max(beyond.x, beyond.y) - 0.17));
    vec4 broad = noiseAt(face * 0.23);
    vec4 fine = noiseAt(face * 0.9);
    vec4 grain = noiseAt(face * 3.7);
    float wet = 1.0 - smoothstep(-0.6, -0.42, place.y + 0.3 * broad.b);
    float tone = 0.7 + 0.5 * block.random.x + 0.7 * broad.r + 0.6 * fine.g + 0.7 * grain.b;
    vec3 color = kWallColor * tone * mix(vec3(1.0), vec3(0.28, 0.34, 0.24), wet);
    vec3 bumps = fine.bar + 0.6 * grain.abg + 0.2 * (block.random.yzw - 0.5);

    vec3 outward = normalize(vNormal);
    Surface s = Surface(vWorld, normalize(outward + (isKerb ? 0.12 : 0.5) * bumps),
                        normalize(uEye - vWorld), color, vec3(0.03), mix(0.65, 0.35, wet),
                        turnPerPixel(vSmoothNormal));
    float bulb = speck(length(fromWallLight(place)), 0.014, length(fwidth(place)));
    vec3 light = isKerb ? lightOnKerb(s, outward) : lightOnWall(s, outward, place);
    emitFrom(light * (1.0 - 0.8 * block.joint) + uLampLight * (uAfterDark * 24.0 * bulb), place.y);
}
