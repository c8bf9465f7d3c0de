// A ball of solid glass. The path of a ray through it is worked out exactly.

#include "scene/high/common.glsl"

#include "scene/high/lights.glsl"
#include "scene/high/probe.glsl"

in vec3 vWorld;
centroid in vec3 vNormal;

// The refractive index for red, green and blue, about that of a crown glass.
const vec3 kIndices = vec3(1.513, 1.519, 1.526);
const vec3 kTint = vec3(0.95, 0.99, 0.98);

// The probe has no sun and no lamp. Each is spread over the pixel, if it is smaller.
float discOf(Beam beam, vec3 ray, float pixel) {
    return speck(distance(ray, beam.ray), beam.spread, 2.0 * pixel) / square(beam.spread);
}

// What is seen along a ray that leaves the ball.
vec3 beyond(vec3 normal, vec3 ray, vec2 lightsSeen) {
    vec3 point = kGlassBall.xyz + kGlassBall.w * normal;
    float pixel = min(length(fwidth(ray)), 0.5) * 0.5;
    Beam lamp = toLamp(point);
    vec3 lights = uSunLight * lightsSeen.x * discOf(toSun(point), ray, pixel) +
                  uLampLight * lightsSeen.y * discOf(lamp, ray, pixel) / square(lamp.reach);
    return probeAt(aimProbe(point, ray), 0.0) + min(lights, 30.0 * uBrightestGlint);
}

void main() {
    // The mesh is only nearly round, and a lens would show its facets.
    vec3 normal = normalize(vWorld - kGlassBall.xyz);
    vec3 ray = normalize(vWorld - uEye);
    normal = normalize(normal - ray * max(dot(normal, ray) + 0.07, 0.0));
    float fresnel = mix(0.042, 1.0, grazing(-dot(normal, ray)));
    Beam sun = toSun(kGlassBall.xyz + 1.1 * kGlassBall.w * uSunDirection);
    Beam lamp = toLamp(kGlassBall.xyz + vec3(0.0, 1.1 * kGlassBall.w, 0.0));
    vec2 lightsSeen = vec2(pastStillProps(sun) * pastRings(sun), min(pastLowProps(lamp), 1.0));
    // At the outline they would be thinner than a pixel.
    lightsSeen *= square(smoothstep(0.05, 0.4, -dot(normal, ray)));

    // A chord meets the ball at the same angle at both ends, so the same share is reflected.
    vec3 through;
    for (int channel = 0; channel < 3; ++channel) {
        vec3 inside = refract(ray, normal, 1.0 / kIndices[channel]);
        vec3 exit = reflect(normal, inside);
        through[channel] =
            beyond(exit, refract(inside, -exit, kIndices[channel] - 1e-4), lightsSeen)[channel];
    }
    vec3 inside = refract(ray, normal, 1.0 / kIndices.g);
    vec3 back = reflect(normal, inside);
    inside = reflect(inside, back);
    vec3 exit = reflect(back, inside);
    vec3 bounced = beyond(exit, refract(inside, -exit, kIndices.g - 1e-4), lightsSeen);

    vec3 light = fresnel * beyond(normal, reflect(ray, normal), lightsSeen) +
                 square(1.0 - fresnel) * kTint * (through + fresnel * bounced);
    emitFrom(min(light, uBrightestGlint), vWorld.y);
}
