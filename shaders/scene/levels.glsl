// The things that give their own light, so that their levels are known whatever the time of day.

uniform mat3 uSceneFromNeon;

const float kGradientTop = 0.025;  // About 5 nits at the usual paper white.

vec3 tubeLight(vec2 fromCentre) {
    return uSceneFromNeon * neonHue(normalize(fromCentre)) * uNeon;
}

// A frosted globe with the bulb showing through its middle, where `cosine` is 1.
vec3 globeLight(float cosine) {
    float facing = saturate(cosine);
    return uLampLight / uLampLight.r * (1.2 + 3.0 * facing * facing + 36.0 * pow(facing, 14.0));
}

vec3 gradientLight(float along) {
    return vec3(kGradientTop * pow(saturate(along), 2.4));
}
