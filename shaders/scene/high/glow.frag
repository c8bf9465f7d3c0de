// Things that give their own light. Their levels are the same as in a draft.

#include "scene/high/common.glsl"

#include "scene/levels.glsl"

uniform sampler2D uAlbedo;  // The paper's print.

in vec3 vObject;
in vec3 vWorld;
centroid in vec3 vNormal;

const float kTubeRadius = 0.03;  // Metres, as in set.cpp.

// A glowing core in a glass wall. Its middle is exactly tubeLight(), as it marks a gamut's edge.
vec3 glassTube(vec3 normal, vec3 toEye) {
    vec3 along = vec3(normalize(vec2(-vObject.y, vObject.x) + 1e-5), 0.0);
    vec3 across = normalize(cross(along, toEye) + 1e-5);
    float side = dot(normal, across);  // From -1 to 1, between the outlines.
    float pixel = length(dFdy(toEye)) * distance(uEye, vWorld) / kTubeRadius;
    // A tube of only a few pixels is all middle.
    float edge = smoothstep(0.3, 0.9, abs(side)) * (1.0 - smoothstep(0.3, 0.5, pixel));
    float glow = square(1.0 - 0.8 * edge) + 0.3 * edge * speck(abs(side) - 0.88, 0.05, pixel);
    // The glass mirrors a line of the sky and the sun, on the side that faces them.
    vec3 outward = across * sign(side);
    vec3 sky = clearSky(outward) * saturate(0.4 + outward.y) +
               1.5 * uSunLight * square(saturate(dot(outward, uSunDirection)));
    return tubeLight(vObject.xy) * glow + 2.0 * edge * sky * speck(abs(side) - 0.6, 0.07, pixel);
}

void main() {
    vec3 normal = normalize(vNormal);
    vec3 toEye = normalize(uEye - vWorld);
    vec2 uv = 0.5 + 0.5 * vObject.xy / uHalfSize.xy;
    float ink = texture(uAlbedo, vec2(uv.x, 1.0 - uv.y), -0.5).r * step(0.0, vObject.z);
    vec3 light = gradientLight(uv.x);
    if (uMaterial == kNeon) light = glassTube(normal, toEye);
    if (uMaterial == kLamp) light = globeLight(dot(normal, toEye));
    if (uMaterial == kPaper) light = vec3(1.0 - 0.97 * ink);
    emitFrom(light, vWorld.y);
}
