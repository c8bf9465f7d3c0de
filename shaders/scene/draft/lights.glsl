// Direct light on a physically based surface: Lambert plus a GGX highlight.

const float kSunSpread = 0.035;  // Radians. Wider than the real sun, for softer shadows.

struct Surface {
    vec3 point;
    vec3 normal;
    vec3 toEye;
    vec3 diffuse;
    vec3 specular;  // Reflectance head on.
    float roughness;
};

// What reaches the eye from a light that would make a white surface facing it 1.0.
vec3 reflected(Surface s, vec3 toLight, float spread) {
    vec3 halfway = normalize(toLight + s.toEye);
    float facingLight = saturate(dot(s.normal, toLight));
    float facingEye = abs(dot(s.normal, s.toEye));
    // A light with a size blurs its highlight, as roughness does.
    float alpha2 = square(square(s.roughness)) + square(0.2 * spread);
    float lobe = alpha2 / square(square(dot(s.normal, halfway)) * (alpha2 - 1.0) + 1.0);
    float masking =
        0.5 /
        (mix(2.0 * facingLight * facingEye, facingLight + facingEye, square(s.roughness)) + 1e-3);
    vec3 fresnel = mix(s.specular, vec3(1.0), grazing(dot(halfway, s.toEye)));
    // On an outline a highlight would be thinner than a pixel and break into sparks, so it fades.
    float awayFromOutline = square(saturate(4.0 * facingEye));
    return (s.diffuse + fresnel * (lobe * masking * awayFromOutline)) * facingLight;
}

vec3 sunlight(Surface s) {
    float seen = pastProps(s.point, uSunDirection, kSunSpread) *
                 pastGate(s.point, uSunDirection, kSunSpread);
    return uSunLight * seen * reflected(s, uSunDirection, kSunSpread);
}

// Only the floor is low enough for the lamp's shadows to fall on it.
vec3 lamplight(Surface s, bool shadowed) {
    vec3 toLamp = kLampPosition - s.point;
    float perMetre = inversesqrt(dot(toLamp, toLamp));
    toLamp *= perMetre;
    float spread = kLampRadius * perMetre;
    return uLampLight *
           (perMetre * perMetre * (shadowed ? pastProps(s.point, toLamp, spread) : 1.0)) *
           reflected(s, toLamp, spread);
}

// The tubes count as one light, at their nearest point.
vec3 neonLight(vec3 point, vec3 normal) {
    vec2 around = normalize(point.xy - kGateCentre.xy + 1e-4);
    float radius = 0.5 * (kGateRadii.x + kGateRadii.y);
    vec3 toTube = kGateCentre + vec3(around * radius, 0.25) - point;
    float perMetre = inversesqrt(dot(toTube, toTube) + 0.03);
    float facing = saturate(0.3 + 0.7 * dot(normal, toTube) * perMetre);
    float inFront = saturate(4.0 * (point.z - kGateCentre.z) + 0.4);
    return neonHue(around) * (uNeon * 0.07 * facing * inFront * perMetre * perMetre);
}
