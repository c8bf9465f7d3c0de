// Things that give their own light.

#include "scene/common.glsl"

#include "scene/levels.glsl"

uniform int kOnlyNeon;  // Specialised: see gl::Program.

in vec3 vObject;
in vec3 vWorld;
centroid in vec3 vNormal;

// A heading and ragged lines of print on the upper part. The rest is exactly paper white.
float paper(vec2 uv) {
    float line = (0.86 - uv.y) * 17.0;
    float row = floor(line);
    float width = row == 0.0 ? 0.5 : 0.86 - 0.2 * fract(row * 0.62);
    float blur = fwidth(line);
    float thickness = row == 0.0 ? 0.3 : 0.13;
    float ink = saturate((thickness - abs(fract(line) - 0.5)) / blur + 0.5);
    bool printed = row >= 0.0 && row < 8.0 && row != 1.0 && uv.x > 0.14 && uv.x < width;
    return printed ? 1.0 - 0.85 * ink : 1.0;
}

void main() {
    vec2 uv = 0.5 + 0.5 * vObject.xy / uHalfSize.xy;
    float sheet = paper(uv);
    if (kOnlyNeon != 0) {
        emit(tubeLight(vObject.xy));
    } else if (uMaterial == kLamp) {
        emit(globeLight(dot(normalize(vNormal), normalize(uEye - vWorld))));
    } else {
        emit(uMaterial == kPaper ? vec3(sheet) : gradientLight(uv.x));
    }
}
