// How much of the sky the props leave open to a surface: the soft dark where things meet.

// The share of the hemisphere that a ball hides, which is exact while all of it is in view.
float hiddenBy(vec4 ball, vec3 point, vec3 normal) {
    vec3 toCentre = ball.xyz - point;
    float perMetre = inversesqrt(dot(toCentre, toCentre));
    return saturate(dot(toCentre, normal) * perMetre * square(ball.w * perMetre));
}

float drumDistance(vec3 point, vec4 top) {
    vec2 outside = vec2(distance(point.xz, top.xz) - top.w, point.y - top.y);
    return length(max(outside, 0.0));
}

float gateDistance(vec3 point) {
    vec3 local = point - kGateCentre;
    float radius = length(local.xy);
    vec2 outside =
        vec2(max(kGateRadii.x - radius, radius - kGateRadii.y), abs(local.z) - kGateHalfDepth);
    return length(max(outside, 0.0));
}

// Beside something this tall, half the sky is hidden.
float openBeside(float metres, float height) {
    return 1.0 - 0.6 / square(1.0 + 1.6 * max(metres, 0.0) / height) -
           0.25 * exp(-60.0 * max(metres, 0.0));
}

float openPastBalls(vec3 point, vec3 normal) {
    float open = 1.0 - 0.5 * hiddenBy(kGlassBall, point, normal);
    for (int i = 0; i < kBalls.length(); ++i) open *= 1.0 - hiddenBy(kBalls[i], point, normal);
    return open;
}

float openAboveFloor(vec3 point) {
    return openPastBalls(point, vec3(0.0, 1.0, 0.0)) * openBeside(benchDistance(point), 0.34) *
           openBeside(drumDistance(point, kColumn), 0.25) *
           openBeside(drumDistance(point, kLampFoot), 0.1) * openBeside(gateDistance(point), 0.4);
}

// A prop is darker toward its foot, where it sees the floor in its own shade.
float openAroundProp(vec3 point, vec3 normal) {
    float low = saturate(1.0 - normal.y) * exp(-14.0 * max(point.y, 0.0));
    return openPastBalls(point, normal) * (1.0 - 0.7 * low);
}
