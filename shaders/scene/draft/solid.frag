// Metal, lacquer, wood and the colour chart.

#include "scene/common.glsl"

#include "scene/atmosphere.glsl"
#include "scene/draft/shadows.glsl"

#include "scene/draft/lights.glsl"

// Specialised: see gl::Program.
uniform int kTextured;
uniform int kFarBack;  // Beyond the lamp's reach and the other props' shadows.

uniform sampler2D uAlbedo;
uniform samplerCube uProbe;
uniform vec3 uProbePosition;

in vec3 vObject;
in vec3 vWorld;
centroid in vec3 vNormal;

vec3 albedo() {
    vec2 chart = 0.5 + 0.5 * vObject.xy / uHalfSize.xy;
    vec2 wood = vec2(0.6 * (vObject.x + vObject.z), 1.1 * (vObject.y - vObject.z));
    return kTextured != 0 ? texture(uAlbedo, uMaterial == kChart ? chart : wood).rgb : uColor;
}

vec3 surroundings(Surface s) {
    // The probe was taken from one point. Aim it at where the ray meets the floor, or a few metres
    // off.
    vec3 ray = reflect(-s.toEye, s.normal);
    float reach = min(s.point.y / max(-ray.y, 1e-3), 6.0);
    float sharpest = log2(float(textureSize(uProbe, 0).x));
    float level = max(sharpest + log2(s.roughness), 0.0) - 0.5;
    return textureLod(uProbe, s.point + ray * reach - uProbePosition, level).rgb;
}

void main() {
    vec3 color = albedo();
    Surface s = Surface(vWorld, normalize(vNormal), normalize(uEye - vWorld),
                        color * (1.0 - uMetal), mix(vec3(0.04), color, uMetal), uRoughness);
    vec3 edge = max(vec3(square(1.0 - s.roughness)), s.specular);
    vec3 fresnel = mix(s.specular, edge, grazing(dot(s.normal, s.toEye)));
    vec3 ambient = skyLight(s.normal) + neonLight(s.point, s.normal);
    vec3 direct = kFarBack != 0 ? uSunLight * reflected(s, uSunDirection, kSunSpread)
                                : sunlight(s) + lamplight(s, false);
    emit(min(direct, uBrightestGlint) + s.diffuse * ambient + fresnel * surroundings(s));
}
