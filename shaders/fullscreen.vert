// One triangle that covers the target, made without vertex buffers.

out vec2 vUv;

void main() {
    vUv = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0;
    // On the far plane, so that the sky can use it behind everything else.
    gl_Position = vec4(vUv * 2.0 - 1.0, 1.0, 1.0);
}
