// Direct light on a physically based surface: Lambert plus a GGX highlight.

#include "scene/high/shadows.glsl"

#include "scene/high/occlusion.glsl"

const float kSunSpread = 0.018;  // Radians, about as sky.frag draws it.

struct Surface {
    vec3 point;
    vec3 normal;
    vec3 toEye;
    vec3 diffuse;
    vec3 specular;  // Reflectance head on.
    float roughness;
    float turnPerPixel;  // Of the normal, in radians.
};

float turnPerPixel(vec3 normal) {
    return length(vec2(length(dFdx(normal)), length(dFdy(normal))));
}

// Where the normal turns quickly, one pixel sees many normals, which is the same as roughness.
// Counting that keeps highlights wider than a pixel, so thin things do not sparkle (Tokuyoshi and
// Kaplanyan, "Improved Geometric Specular Antialiasing", 2019).
float alphaSquared(Surface s) {
    return square(square(s.roughness)) + min(square(s.turnPerPixel), 0.3);
}

// The highlight of a round light that would make a white surface facing it 1.0. It is that of the
// light's nearest point to the mirror ray (Karis, "Real Shading in Unreal Engine 4", 2013).
vec3 highlight(Surface s, vec3 toLight, float spread) {
    float alpha2 = alphaSquared(s);
    vec3 toMirror = reflect(-s.toEye, s.normal) - toLight;
    vec3 halfway = normalize(toLight + toMirror * saturate(spread / length(toMirror)) + s.toEye);
    vec3 tilt = cross(s.normal, halfway);
    float sine2 = dot(tilt, tilt);
    float lobe =
        square(alpha2 / (sine2 + alpha2 * (1.0 - sine2))) / (alpha2 + 0.25 * spread * spread);
    float facingLight = saturate(dot(s.normal, toLight));
    float facingEye = abs(dot(s.normal, s.toEye));
    float masking =
        0.5 / (mix(2.0 * facingLight * facingEye, facingLight + facingEye, sqrt(alpha2)) + 0.02);
    // On an outline a highlight would be thinner than a pixel, so it fades.
    float awayFromOutline = smoothstep(0.0, 1.0, facingEye / (0.22 + 2.0 * s.turnPerPixel));
    float brightest = mix(4.0, 400.0, square(square(smoothstep(0.1, 0.5, facingEye))));
    vec3 fresnel = mix(s.specular, vec3(1.0), grazing(dot(halfway, s.toEye)));
    return min(fresnel * (lobe * masking * facingLight), brightest) * square(awayFromOutline);
}

vec3 reflected(Surface s, Beam beam) {
    return s.diffuse * saturate(dot(s.normal, beam.ray)) + highlight(s, beam.ray, beam.spread);
}

Beam toSun(vec3 point) {
    return Beam(point, uSunDirection, kSunSpread, 1e4);
}

Beam toLamp(vec3 point) {
    float metres = distance(point, kLampPosition);
    return Beam(point, (kLampPosition - point) / metres, kLampRadius / metres, metres);
}

// `seen` is the share of the sun, and of the lamp, that the props do not hide.
vec3 directLight(Surface s, vec2 seen) {
    Beam lamp = toLamp(s.point);
    return uSunLight * seen.x * reflected(s, toSun(s.point)) +
           uLampLight * (seen.y / square(lamp.reach)) * reflected(s, lamp);
}

// The tubes of the nearer face count as one light, at their nearest point.
vec3 neonLight(vec3 point, vec3 normal) {
    vec3 local = point - kGateCentre;
    vec2 around = normalize(local.xy + 1e-4);
    vec3 toTube = vec3(around * 0.5 * (kGateRadii.x + kGateRadii.y), 0.25 * sign(local.z)) - local;
    float perMetre = inversesqrt(dot(toTube, toTube) + 0.03);
    float facing = saturate(0.3 + 0.7 * dot(normal, toTube) * perMetre);
    float inView = smoothstep(0.0, 0.3, abs(local.z));
    return neonHue(around) * (uNeon * 0.07 * facing * inView * perMetre * perMetre);
}
