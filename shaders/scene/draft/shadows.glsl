// Soft shadows, worked out from a few simple shapes. Each function returns the share of a round
// light that is seen along `ray`; `spread` is the light's angular radius. So shadows are sharp
// where things touch, and soften with distance.

// Specialised: see gl::Program.
uniform vec4[6] kBalls;
uniform vec3 kBenchCentre;
uniform vec3 kBenchHalfSize;
uniform vec3 kGateCentre;
uniform vec2 kGateRadii;

// `clearance` is how widely the ray misses a shape, `travelled` metres along.
float penumbra(float clearance, float travelled, float spread) {
    float seen = saturate(0.5 + 0.5 * clearance / (spread * abs(travelled) + 1e-4));
    return travelled > 0.0 ? seen * seen * (3.0 - 2.0 * seen) : 1.0;
}

float benchDistance(vec3 point) {
    vec3 outside = abs(point - kBenchCentre) - kBenchHalfSize;
    return length(max(outside, 0.0)) + min(max(outside.x, max(outside.y, outside.z)), 0.0);
}

float pastBench(vec3 point, vec3 ray, float spread) {
    // Midway between entering and leaving the box's three slabs is about the closest approach.
    vec3 perMetre = 1.0 / (ray + 1e-6);
    vec3 middle = (kBenchCentre - point) * perMetre;
    vec3 enters = middle - kBenchHalfSize * abs(perMetre);
    vec3 leaves = middle + kBenchHalfSize * abs(perMetre);
    float travelled = 0.5 * (max(max(enters.x, enters.y), max(enters.z, 0.0)) +
                             min(leaves.x, min(leaves.y, leaves.z)));
    float seen = penumbra(benchDistance(point + ray * travelled), travelled, spread);
    return benchDistance(point) < 0.01 ? 1.0 : seen;
}

float pastProps(vec3 point, vec3 ray, float spread) {
    float seen = pastBench(point, ray, spread);
    for (int i = 0; i < kBalls.length(); ++i) {
        vec3 toCentre = kBalls[i].xyz - point;
        float travelled = dot(toCentre, ray);
        float miss = sqrt(max(dot(toCentre, toCentre) - travelled * travelled, 0.0));
        // A ball does not shade its own surface: the angle of the light sees to that.
        bool onIt = dot(toCentre, toCentre) < square(kBalls[i].w + 0.002) && point.y > 0.002;
        seen *= onIt ? 1.0 : penumbra(miss - kBalls[i].w, travelled, spread);
    }
    return seen;
}

float pastGate(vec3 point, vec3 ray, float spread) {
    float travelled = (kGateCentre.z - point.z) / (ray.z + 1e-6);
    float radius = length(point.xy + ray.xy * travelled - kGateCentre.xy);
    return penumbra(max(kGateRadii.x - radius, radius - kGateRadii.y), travelled, spread);
}

// The share of the sky that the props leave open above the floor.
float openSky(vec3 point) {
    float open = 1.0;
    for (int i = 0; i < kBalls.length(); ++i) {
        vec3 toCentre = kBalls[i].xyz - point;
        float perMetre = inversesqrt(dot(toCentre, toCentre));
        open *= 1.0 - saturate(toCentre.y * perMetre * square(kBalls[i].w * perMetre));
    }
    return open;
}
