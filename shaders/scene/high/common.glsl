// Shared by the fragment shaders of high quality.

#include "scene/common.glsl"

#include "scene/atmosphere.glsl"

const float kPi = 3.14159265;

// For something `height` metres above the floor. Alpha tells floor.frag how sharply to reflect it:
// it is the whole path from the eye, over the part between the floor and the thing.
void emitFrom(vec3 light, float height) {
    emit(light);
    oColor.a = min(1.0 + abs(uEye.y) / max(height, 1e-3), 30.0);
}

// A pixel that `inside` covers a share of, weighted as accumulate.frag weights samples.
vec3 mixEdge(vec3 outside, vec3 inside, float cover) {
    float weightOutside = (1.0 - cover) / (1.0 + max(outside.r, max(outside.g, outside.b)));
    float weightInside = cover / (1.0 + max(inside.r, max(inside.g, inside.b)));
    return mix(outside, inside, weightInside / (weightInside + weightOutside));
}

// Points spread evenly over the unit disc: Vogel's spiral, turned a little for each sample.
vec2 spiral(int index, int count) {
    float angle = 2.39996 * float(index);
    vec2 point = sqrt((float(index) + 0.5) / float(count)) * vec2(cos(angle), sin(angle));
    // Turning it afterwards leaves the point a constant.
    vec2 turn = vec2(cos(0.83 * uSampleIndex), sin(0.83 * uSampleIndex));
    return mat2(turn, -turn.y, turn.x) * point;
}

// Four fields, each about -0.3 to 0.3. Seen at a slant, the usual level would be too blurred.
vec4 noiseAt(vec2 place) {
    return texture(uNoise, place, -1.0) - 0.5;
}

// Four numbers from 0 to 1 for a cell of a grid.
vec4 randomAt(vec3 cell) {
    uvec3 id = uvec3(cell + 4096.0);
    uint hash = id.x * 0x9e3779b1u + id.y * 0x85ebca6bu + id.z * 0xc2b2ae35u;
    hash = (hash ^ (hash >> 15u)) * 0x2c1b3c6du;
    hash = (hash ^ (hash >> 12u)) * 0x297a2d39u;
    return vec4(uvec4(hash ^ (hash >> 15u)) >> uvec4(0u, 8u, 16u, 24u) & 255u) / 255.0;
}

// How much of the pixel is covered by lines at each whole number of `place`.
float lines(float place, float halfWidth) {
    float pixel = fwidth(place) + 1e-6;
    float toLine = abs(fract(place + 0.5) - 0.5);
    float cover = min(toLine + 0.5 * pixel, halfWidth) - max(toLine - 0.5 * pixel, -halfWidth);
    return mix(saturate(cover / pixel), 2.0 * halfWidth, smoothstep(0.3, 0.8, pixel));
}

// A point of light. It is never drawn smaller than a pixel, only dimmer, so it does not flicker.
float speck(float fromCentre, float radius, float pixel) {
    float width2 = radius * radius + 0.4 * pixel * pixel;
    return radius * radius / width2 * exp(-fromCentre * fromCentre / width2);
}
