// Metal, lacquer, marble, wood, the gate and the colour chart.

#include "scene/high/common.glsl"

#include "scene/high/lights.glsl"
#include "scene/high/probe.glsl"
#include "scene/high/stone.glsl"

// From `enum class Material`.
const int kBrushed = 14;
const int kScale = 15;

uniform bool kIsPlain;  // Specialised: see gl::Program.

uniform mat4 uWorldFromObject;
uniform sampler2D uAlbedo;

in vec3 vObject;
in vec3 vWorld;
centroid in vec3 vNormal;
in vec3 vSmoothNormal;

// Between the blocks of the gate, and the boards of the bench.
float joints() {
    float turns = atan(abs(vObject.x), vObject.y) / (2.0 * kPi);
    if (uMaterial == kGate) return lines(turns * 20.0 + 0.5, 0.008);
    return uMaterial == kWood ? lines(vObject.y * 8.5 + 0.5, 0.012) : 0.0;
}

vec3 albedo() {
    if (uMaterial == kWood) {
        // Each board is cut from another part of the log.
        float board = floor(vObject.y * 8.5 + 0.5);
        vec2 grain = vec2(0.6 * (vObject.x + vObject.z), 1.1 * (vObject.y - vObject.z));
        return textureGrad(uAlbedo, grain + board * vec2(0.37, 0.23), 0.6 * dFdx(grain),
                           0.6 * dFdy(grain))
            .rgb;
    }
    if (uMaterial == kChart) {
        vec3 front = texture(uAlbedo, 0.5 + 0.5 * vObject.xy / uHalfSize.xy, -0.5).rgb;
        return vObject.z > 0.0 ? front : vec3(0.02);
    }
    if (uMaterial == kScale) {
        // It is mostly seen at a slant, where the usual level would blur the ticks away.
        vec2 uv = 0.5 + vec2(0.5, -0.5) * vObject.xy / uHalfSize.xy;
        vec2 down = dFdy(uv) / 4.0;
        float ink = 0.0;
        for (float i = -1.5; i < 2.0; ++i)
            ink += 0.25 * textureGrad(uAlbedo, uv + i * down, 0.7 * dFdx(uv), down).r;
        return uColor * (1.0 - 0.97 * ink);
    }
    float stone = marble(1.3 * (vObject.xy + vObject.z * vec2(0.6, 0.8)));
    if (uMaterial == kGate) return uColor * stone;
    return uColor * exp(0.6 * (0.9 - stone));
}

// On the gate's own faces, each tube is a line of light just above the stone.
vec3 tubeGlow() {
    float fromMiddle = length(vObject.xy) - 0.5 * (kGateRadii.x + kGateRadii.y);
    vec3 fromTubes = fromMiddle + vec3(-0.135, 0.0, 0.135);
    float share = dot(vec3(0.007), 1.0 / (fromTubes * fromTubes + 0.0012));
    return neonHue(normalize(vObject.xy)) *
           (uNeon * share * smoothstep(0.12, 0.14, abs(vObject.z)));
}

// Fine scratches around a rod spread the sun's highlight along it, into a bright line.
vec3 brushedSheen(Surface s) {
    // Wide shapes are rods bent around the z axis, and the others lie along it.
    vec3 rod = length(vObject.xy) > 0.25 ? vec3(-vObject.y, vObject.x, 0.0) : vec3(0.0, 0.0, 1.0);
    vec3 along = normalize(mat3(uWorldFromObject) * rod);
    vec3 halfway = normalize(uSunDirection + s.toEye);
    float missAlong = dot(halfway - s.normal, along);
    float missAround =
        distance(normalize(cross(halfway, along) + 1e-5), normalize(cross(s.normal, along) + 1e-5));
    float line = speck(missAround, 0.13, 1.2 * s.turnPerPixel) * exp(-3.0 * missAlong * missAlong);
    float facing = smoothstep(0.1, 0.5, dot(s.normal, s.toEye));
    return 6.0 * line * facing * s.specular * uSunLight * pastGate(toSun(s.point));
}

// Shadows are most of this shader's work, and a light that is behind the surface needs none.
vec2 lightsSeenFrom(vec3 point, vec3 normal) {
    Beam sun = toSun(point + 0.001 * normal);
    Beam lamp = toLamp(sun.start);
    vec2 seen = vec2(0.0);
    if (dot(normal, sun.ray) > 0.0) seen.x = pastStillProps(sun) * pastRings(sun);
    if (dot(normal, lamp.ray) > 0.0) seen.y = pastLowProps(lamp);
    return seen;
}

void main() {
    vec2 lightsSeen = lightsSeenFrom(vWorld, normalize(vNormal));
    float whole = kIsPlain ? 1.0 : 1.0 - 0.9 * joints();
    vec3 color = kIsPlain ? uColor : albedo();
    Surface s =
        Surface(vWorld, normalize(vNormal), normalize(uEye - vWorld), color * (1.0 - uMetal),
                mix(vec3(0.04), color, uMetal), uRoughness, turnPerPixel(vSmoothNormal));
    vec3 edge = max(vec3(square(1.0 - uRoughness)), s.specular);
    vec3 fresnel = mix(s.specular, edge, grazing(dot(s.normal, s.toEye)));
    vec3 neon = uMaterial == kGate ? tubeGlow() : neonLight(s.point, s.normal);
    // The chart is lit as in a draft, so that its patches have the same levels.
    float open = uMaterial == kChart ? 1.0 : openAroundProp(s.point, s.normal);
    vec3 mirrored = surroundings(s.point, reflect(-s.toEye, s.normal), alphaSquared(s));
    vec3 direct = directLight(s, lightsSeen);
    if (uMaterial == kBrushed) direct += brushedSheen(s);
    vec3 light = min(direct, uBrightestGlint) + s.diffuse * (skyLight(s.normal) * open + neon) +
                 fresnel * mirrored;
    emitFrom(light * whole, vWorld.y);
}
