// Clouds: a sheet of them overhead, under a veil of high cirrus.

// Where a ray meets the sheet. The more it `curves` down to the horizon, the less it is
// foreshortened.
vec2 onSheet(vec3 ray, float curves) {
    return ray.xz / (abs(ray.y) + curves) * vec2(0.085, 0.11) + vec2(0.31, 0.12) +
           fract(uTime * vec2(0.001, 0.0));
}

vec3 cloudColor(vec3 ray, float lit) {
    float fromSun = distance(ray, uSunDirection);
    float nearSun = mix(0.3 + 0.7 * uSunDirection.y, 1.25, 1.0 / (1.0 + 9.0 * fromSun * fromSun));
    return mix(uCloudShade, uCloudLit * nearSun, lit);
}

// The sky as rough water reflects it.
vec3 hazySky(vec3 ray, float blur) {
    float depth = textureLod(uNoise, onSheet(ray, 0.09), 5.0).r - (1.0 - uCloudCover);
    float cloud = smoothstep(-0.1 - blur, 0.25 + blur, depth) * smoothstep(0.05, 0.4, ray.y);
    return mix(clearSky(ray), cloudColor(ray, 0.22), 0.7 * cloud);
}

vec3 withCirrus(vec3 sky, vec3 ray) {
    vec2 place = onSheet(ray, 0.14).yx;
    vec4 broad = noiseAt(place + 0.4);
    vec4 strands = noiseAt(place * vec2(5.0, 2.0) + 0.3 * broad.rg);
    float ripples = noiseAt(place * vec2(8.0, 13.0) + 0.15 * strands.rg).b;
    float veil =
        smoothstep(0.06, 0.42, broad.g + 0.6 * strands.r + 0.2 * strands.a + 0.22 * ripples);
    return mix(sky, cloudColor(ray, 0.6), 0.4 * veil * smoothstep(0.04, 0.25, ray.y));
}

// Above 0 there is cloud. The smaller a billow, the less it is flattened, as it has height too.
float cloudDepth(vec3 ray, float detail) {
    vec4 broad = textureLod(uNoise, onSheet(ray, 0.09), 1.5) - 0.5;
    vec4 middle = noiseAt(onSheet(ray, 0.17) * 4.0 + 0.37);
    vec4 fine = noiseAt(onSheet(ray, 0.3) * 17.0 + 0.12 * middle.rg);
    float billows = 0.27 * middle.g + 0.09 * (abs(middle.b) - 0.1) +
                    detail * (0.085 * fine.r + 0.05 * (abs(fine.a) - 0.1));
    return broad.r + billows + uCloudCover - 0.5;
}

vec3 withClouds(vec3 sky, vec3 ray) {
    float isDay = smoothstep(0.2, 0.6, uSunDirection.y);
    float depth = cloudDepth(ray, 1.0);
    // A cloud is lit where there is less of it toward the sun: close by, and further off.
    vec3 sunward = uSunDirection - ray * dot(uSunDirection, ray) + vec3(0.0, isDay, 0.0);
    sunward *= inversesqrt(dot(sunward, sunward) + 1e-3) * (0.35 + 2.5 * ray.y);
    float near = cloudDepth(normalize(ray + 0.004 * sunward), 0.6);
    float far = cloudDepth(normalize(ray + 0.018 * sunward), 0.0);
    float shade = mix(9.0, 12.0, isDay) * (0.45 * max(near, 0.0) + 0.75 * max(far + 0.02, 0.0));
    float lit = saturate(exp(-1.5 * shade) * (0.95 + 4.5 * (depth - near)));
    float cover = 1.0 - exp(-square(max(depth, 0.0) * 15.0) - 3.0 * max(depth, 0.0));
    // A thick one is dark underneath.
    vec3 color = cloudColor(ray, lit) * mix(1.0, 0.6 + 0.4 * exp(-9.0 * max(depth, 0.0)), isDay);
    return mix(sky, color, 0.96 * cover * smoothstep(0.02, 0.11, ray.y));
}
