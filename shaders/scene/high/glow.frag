// Things that give their own light. Their levels are the same as in a draft.

#include "scene/high/common.glsl"

#include "scene/levels.glsl"

uniform sampler2D uAlbedo;  // The paper's print.

in vec3 vObject;
in vec3 vWorld;
centroid in vec3 vNormal;

void main() {
    vec2 uv = 0.5 + 0.5 * vObject.xy / uHalfSize.xy;
    float ink = texture(uAlbedo, vec2(uv.x, 1.0 - uv.y), -0.5).r * step(0.0, vObject.z);
    vec3 light = gradientLight(uv.x);
    if (uMaterial == kNeon) light = tubeLight(vObject.xy);
    if (uMaterial == kLamp) light = globeLight(dot(normalize(vNormal), normalize(uEye - vWorld)));
    if (uMaterial == kPaper) light = vec3(1.0 - 0.97 * ink);
    emitFrom(light, vWorld.y);
}
