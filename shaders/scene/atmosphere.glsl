// The clear sky, painted rather than simulated so that it stays cheap.

vec3 clearSky(vec3 ray) {
    float height = max(ray.y, 0.0);
    float haze = 1.0 / (1.0 + height * (5.0 + 230.0 * height));
    float toSun = dot(ray, uSunDirection);
    vec3 horizon = mix(uMidSky, uHorizon, 0.62 + 0.38 * toSun * abs(uSunDirection.z));
    vec3 sky = mix(mix(uMidSky, uZenith, height / (0.25 + 0.75 * height)), horizon, haze);

    // Two halos: a tight one, and a wide one that hugs the horizon.
    float away = max(1.0 - toSun, 0.0);
    return sky + uSunGlow * (1.0 / (1.0 + 1300.0 * away) + 0.5 * haze / (1.0 + 30.0 * away));
}

// The sky's light on a white surface with this normal.
vec3 skyLight(vec3 normal) {
    vec3 around = mix(uMidSky, uHorizon, 0.3);
    return mix(around * 0.45, mix(around, uZenith, 0.4), 0.5 + 0.5 * normal.y);
}
