// Shared by the scene's fragment shaders. Light is linear Rec.2020, with 1.0 = paper white.

#include "scene/uniforms.glsl"

// From `enum class Material`.
const int kWood = 1;
const int kChart = 2;
const int kNeon = 3;
const int kLamp = 4;
const int kPaper = 5;
const int kGate = 9;

uniform vec3 kLampPosition;
const float kLampRadius = 0.11;

out vec4 oColor;

float saturate(float x) {
    return clamp(x, 0.0, 1.0);
}

float square(float x) {
    return x * x;
}

// Schlick's approximation: how far a reflection has risen toward 1 at a grazing angle.
float grazing(float cosine) {
    float x = saturate(1.0 - cosine);
    return square(x * x) * x;
}

// The edge of a gamut, red at the top. `around` is a unit vector from the gate's centre.
vec3 neonHue(vec2 around) {
    vec3 toward = vec3(around.y, dot(around, vec2(0.866, -0.5)), dot(around, vec2(-0.866, -0.5)));
    vec3 mixture = max(toward + 0.25, 0.0);
    mixture *= mixture;
    // Green is held back, as it looks much the brightest.
    return mixture / max(mixture.r, max(1.7 * mixture.g, mixture.b));
}

// Holds the scene to the peak that it states, keeping the hue.
void emit(vec3 light) {
    float top = max(light.r, max(light.g, max(light.b, uScenePeak)));
    oColor = vec4(max(light, 0.0) * (uScenePeak / top), 1.0);
}
