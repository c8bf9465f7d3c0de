layout(location = 0) in vec3 aPosition;
layout(location = 1) in vec3 aNormal;

uniform mat4 uWorldFromObject;
uniform mat4 uClipFromWorld;
uniform float uLowestY;

out vec3 vObject;
out vec3 vWorld;
centroid out vec3 vNormal;
out vec3 vSmoothNormal;  // For derivatives, which are wrong for a centroid at an edge.

void main() {
    vObject = aPosition;
    vWorld = vec3(uWorldFromObject * vec4(aPosition, 1.0));
    vNormal = mat3(uWorldFromObject) * aNormal;
    vSmoothNormal = vNormal;
    gl_Position = uClipFromWorld * vec4(vWorld, 1.0);
    gl_ClipDistance[0] = vWorld.y - uLowestY;
}
