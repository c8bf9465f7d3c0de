// Looking around from a prop, through the cube map that was taken at or near it.

uniform samplerCube uProbe;
uniform vec3 uProbePosition;

// The probe was taken from one point. Aim it at where the ray meets the floor, or a few metres off.
vec3 aimProbe(vec3 point, vec3 ray) {
    float reach = min(point.y / max(-ray.y, 1e-3), 8.0);
    return normalize(point + ray * reach - uProbePosition + 1e-5);
}

// `blur` is in radians. It is widened to the pixel.
vec3 probeAt(vec3 aim, float blur) {
    float pixel = 0.85 * max(length(dFdx(aim)), length(dFdy(aim)));
    float texels = max(blur, pixel) * 0.5 * float(textureSize(uProbe, 0).x);
    return textureLod(uProbe, aim, log2(texels + 1e-3)).rgb;
}

// One tap of a small level would show its texels, so a rough surface takes several.
vec3 surroundings(vec3 point, vec3 ray, float alpha2) {
    vec3 aim = aimProbe(point, ray);
    float blur = 2.0 * sqrt(alpha2);
    if (uRoughness < 0.1) return probeAt(aim, 0.5 * blur);

    const int taps = 8;
    vec3 right = normalize(cross(aim, vec3(0.001, 1.0, 0.0)));
    vec3 up = cross(right, aim);
    float level = log2(0.7 * blur * float(textureSize(uProbe, 0).x));
    vec3 sum = vec3(0.0);
    for (int i = 0; i < taps; ++i) {
        vec2 offset = blur * spiral(i, taps);
        sum += textureLod(uProbe, aim + right * offset.x + up * offset.y, level).rgb;
    }
    return sum / float(taps);
}
