// The whole screen, cut off just below the horizon. A software renderer shades hidden pixels too.

uniform mat3 uRayFromClip;

out vec3 vRay;

void main() {
    vec2 clip = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 4.0 - 1.0;
    vRay = uRayFromClip * vec3(clip, 1.0);
    gl_Position = vec4(clip, 1.0, 1.0);
    gl_ClipDistance[0] = vRay.y + 0.012;
}
