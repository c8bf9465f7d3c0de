// Bends a disc of rings into the longer waves. The disc goes with the eye, so its cells are small
// where they are near.

#include "scene/uniforms.glsl"

#include "scene/high/waves.glsl"

layout(location = 0) in vec3 aPosition;

uniform mat4 uWorldFromObject;
uniform float uLowestY;

out vec3 vWorld;

void main() {
    vWorld = vec3(uWorldFromObject * vec4(aPosition, 1.0)) + vec3(uEye.x, 0.0, uEye.z);
    float cell = 1.5 * max(length(aPosition), 1.0) / 30.0;
    vWorld.y += waterAt(vWorld.xz, vec2(cell, 0.0), vec2(0.0, cell)).height;
    gl_Position = uClipFromWorld * vec4(vWorld, 1.0);
    // Most of what lies under the floor is cut away.
    vec2 beyond = max(uFloorBounds.xy - vWorld.xz, vWorld.xz - uFloorBounds.zw);
    gl_ClipDistance[0] = max(beyond.x, beyond.y) + 1.0;
}
