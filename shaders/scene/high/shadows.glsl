// Soft shadows, worked out from the simple shapes of `struct Set`. They need no shadow map, so they
// have no texels and no noise. They are sharp where things touch, and soften with distance.

// Specialised: see gl::Program.
uniform vec4[5] kBalls;
uniform vec4 kGlassBall;
uniform vec3 kBenchCentre;
uniform vec3 kBenchHalfSize;
uniform vec3 kGateCentre;
uniform vec2 kGateRadii;
uniform vec4 kColumn;
uniform vec4 kLampFoot;
uniform vec4 kRoller;
uniform vec3 kOrreryCentre;
uniform vec4[14] kRods;
uniform vec4[6] kCards;

const float kGateHalfDepth = 0.14;

// From a point toward a round light. Each past...() returns the share of that light which is seen.
struct Beam {
    vec3 start;
    vec3 ray;
    float spread;  // The light's angular radius.
    float reach;   // How far away it is.
};

// `clearance` is how widely the beam misses an edge, `travelled` metres along.
float pastEdge(Beam beam, float clearance, float travelled) {
    float width = beam.spread * abs(travelled) + 0.002;
    return travelled > 0.0 && travelled < beam.reach ? smoothstep(-width, width, clearance) : 1.0;
}

// Something thin lets light by on both sides, so its shadow fades with distance.
float pastWire(Beam beam, float miss, float radius, float travelled) {
    float hidden =
        pastEdge(beam, miss + radius, travelled) - pastEdge(beam, miss - radius, travelled);
    return travelled > 4.0 * radius ? 1.0 - hidden : 1.0;
}

float pastBall(Beam beam, vec4 ball) {
    vec3 toCentre = ball.xyz - beam.start;
    float travelled = dot(toCentre, beam.ray);
    float clearance = distance(toCentre, beam.ray * travelled) - ball.w;
    // A ball does not shade its own surface: the angle of the light sees to that.
    bool onIt = length(toCentre) < ball.w + 0.003 && beam.start.y > 0.003;
    return onIt ? 1.0 : pastEdge(beam, clearance, travelled);
}

// The glass ball is a lens. It gathers the light of its shadow into a spot, and may return over 1.
float pastGlass(Beam beam) {
    vec3 toCentre = kGlassBall.xyz - beam.start;
    float travelled = dot(toCentre, beam.ray);
    if (travelled < 0.0 || travelled > beam.reach) return 1.0;
    float miss = distance(toCentre, beam.ray * travelled) / kGlassBall.w;
    // It focuses at 1.5 radii, and its outer parts sooner.
    float spot = 0.13 + 0.62 * abs(travelled / kGlassBall.w - 1.3) + beam.spread;
    float gathered = 0.7 / (spot * spot) * exp(-square(miss / spot));
    return pastBall(beam, kGlassBall) + gathered;
}

float benchDistance(vec3 point) {
    vec3 outside = abs(point - kBenchCentre) - kBenchHalfSize;
    return length(max(outside, 0.0)) + min(max(outside.x, max(outside.y, outside.z)), 0.0);
}

float pastBench(Beam beam) {
    // Midway between entering and leaving the box's three slabs is about the closest approach.
    vec3 middle = (kBenchCentre - beam.start) / (beam.ray + 1e-6);
    vec3 within = kBenchHalfSize / (abs(beam.ray) + 1e-6);
    vec3 enters = middle - within;
    vec3 leaves = middle + within;
    float travelled = 0.5 * (max(max(enters.x, enters.y), max(enters.z, 0.0)) +
                             min(leaves.x, min(leaves.y, leaves.z)));
    bool onIt = benchDistance(beam.start) < 0.002 && beam.start.y > 0.003;
    return onIt ? 1.0 : pastEdge(beam, benchDistance(beam.start + beam.ray * travelled), travelled);
}

// A pipe around the z axis, with the beam in its coordinates.
float pastPipe(Beam beam, vec2 radii, float halfLength) {
    vec2 ends = (vec2(-halfLength, halfLength) - beam.start.z) / (beam.ray.z + 1e-6);
    float enters = max(min(ends.x, ends.y), 1e-3);
    float leaves = max(ends.x, ends.y);
    if (leaves < enters) return 1.0;
    float closest = -dot(beam.start.xy, beam.ray.xy) / (dot(beam.ray.xy, beam.ray.xy) + 1e-6);
    vec3 travelled = vec3(enters, leaves, clamp(closest, enters, leaves));
    vec3 x = beam.start.x + beam.ray.x * travelled;
    vec3 y = beam.start.y + beam.ray.y * travelled;
    vec3 radius = sqrt(x * x + y * y);
    float through =
        min(pastEdge(beam, radii.x - radius.x, enters), pastEdge(beam, radii.x - radius.y, leaves));
    return max(through, pastEdge(beam, radius.z - radii.y, travelled.z));
}

float pastRod(Beam beam, vec4 from, vec4 to) {
    // Looking along the beam, it is a line that passes a point.
    vec3 first = from.xyz - beam.start;
    vec3 along = to.xyz - from.xyz;
    vec3 across = along - beam.ray * dot(along, beam.ray);
    vec3 nearest = first + along * saturate(-dot(first, across) / (dot(across, across) + 1e-8));
    float travelled = dot(nearest, beam.ray);
    return pastWire(beam, distance(nearest, beam.ray * travelled), from.w, travelled);
}

float pastRing(Beam beam, vec4 ring) {
    // Looking along the beam, it is an ellipse.
    vec3 major = normalize(cross(ring.xyz, beam.ray) + 1e-5);
    vec3 toCentre = kOrreryCentre - beam.start;
    vec2 place = vec2(dot(toCentre, major), dot(toCentre, cross(major, beam.ray)));
    vec2 axes = ring.w * vec2(1.0, max(abs(dot(ring.xyz, beam.ray)), 0.08));
    float size = length(place / axes);
    float miss = abs(size - 1.0) * size / (length(place / (axes * axes)) + 1e-6);
    bool isAmongThem = length(toCentre) < 0.6;
    return isAmongThem ? 1.0 : pastWire(beam, miss, 0.02, dot(toCentre, beam.ray));
}

float pastCard(Beam beam, vec3 centre, vec4 right, vec4 up) {
    vec3 normal = cross(right.xyz, up.xyz);
    float height = dot(centre - beam.start, normal);
    float travelled = height / (dot(beam.ray, normal) + 1e-6);
    vec3 hit = beam.start + beam.ray * travelled - centre;
    float clearance = max(abs(dot(hit, right.xyz)) - right.w, abs(dot(hit, up.xyz)) - up.w);
    bool onIt = abs(height) < 0.012 && clearance < 0.1;
    // The edge is softened, or it would be finer than a pixel at the card's foot.
    return onIt ? 1.0
                : pastEdge(beam, clearance / (1.0 + 3.0 * exp(-4.0 * abs(travelled))), travelled);
}

float pastGate(Beam beam) {
    beam.start -= kGateCentre;
    return pastPipe(beam, kGateRadii, kGateHalfDepth);
}

// A drum on the floor, given as kColumn is. It is shrunk, so that it does not shade itself.
float pastDrum(Beam beam, vec4 top, float inset) {
    beam.start = (beam.start - vec3(top.x, 0.0, top.z)).xzy;
    beam.ray = beam.ray.xzy;
    return pastPipe(beam, vec2(-1.0, top.w - 0.005), top.y - inset);
}

// Only the nearer of the gate's two rollers counts.
float pastRoller(Beam beam) {
    float side = beam.start.x < kGateCentre.x ? -1.0 : 1.0;
    beam.start -= vec3(mix(kGateCentre.x, kRoller.x, side), kRoller.yz);
    return pastPipe(beam, vec2(-1.0, kRoller.w - 0.005), 0.16);
}

// What stands between the lamp and the floor.
float pastLowProps(Beam beam) {
    float seen = pastBench(beam) * pastGlass(beam);
    for (int i = 0; i < kBalls.length(); ++i) seen *= pastBall(beam, kBalls[i]);
    for (int i = 0; i < kCards.length(); i += 3)
        seen *= pastCard(beam, kCards[i].xyz, kCards[i + 1], kCards[i + 2]);
    return seen * pastRod(beam, kRods[0], kRods[1]) * pastDrum(beam, kColumn, 0.03);
}

float pastStillProps(Beam beam) {
    // The rods join, so their shadows must not add up.
    float seen = 1.0;
    for (int i = 2; i < kRods.length(); i += 2)
        seen = min(seen, pastRod(beam, kRods[i], kRods[i + 1]));
    return seen * pastGate(beam) * pastRoller(beam) * pastDrum(beam, kLampFoot, 0.003) *
           pastLowProps(beam);
}

float pastRings(Beam beam) {
    return pastRing(beam, uRings[0]) * pastRing(beam, uRings[1]) * pastRing(beam, uRings[2]);
}
