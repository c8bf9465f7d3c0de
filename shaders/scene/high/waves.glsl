// The sea as a sum of waves, from a long swell down to ripples. Each travels at the speed that deep
// water gives its length, and is bent by the longer ones, so that no pattern shows.

const int kWaveCount = 60;
const float kLongestWave = 26.0;  // Metres.
const float kWaveRatio = 0.9;     // Of each wave's length to the one before.
const float kSteepness = 0.034;   // The greatest slope of one wave.

struct Water {
    float height;
    vec2 slope;
    float variance;  // Of the slope along one axis, from the waves too small to be seen.
};

// `across` and `along` span the pixel or the cell on the water. Waves too short for it are left
// out.
Water waterAt(vec2 place, vec2 across, vec2 along, float loopShare) {
    const float turn = 6.2831853;
    const mat2 goldenTurn = mat2(-0.7373688, 0.6754903, -0.6754903, -0.7373688);
    const vec2 wind = vec2(0.26, 0.97);
    // No wave of a higher number than this can be seen, whichever way it runs.
    float area = abs(across.x * along.y - across.y * along.x);
    float highest = 2.6 * length(vec4(across, along)) / (area + 1e-12);

    Water water = Water(0.0, vec2(0.0), 0.25 * kSteepness * kSteepness * float(kWaveCount));
    float number = turn / kLongestWave;
    vec2 stray = vec2(0.8, 0.6);
    for (int i = 0; i < kWaveCount && number < highest; ++i) {
        vec2 direction = normalize(wind + min(0.8 + 0.03 * float(i), 1.6) * stray);
        // A whole number of periods fits the scene's loop of 1000 seconds.
        float periods = round(sqrt(9.81 * number) * 1000.0 / turn * 0.7);
        float phase =
            number * dot(direction, place) - turn * fract(periods * loopShare) + 40.0 * stray.x;
        vec2 perPixel = number * vec2(dot(direction, across), dot(direction, along));
        float seen = 1.0 - smoothstep(0.9, 2.6, length(perPixel));
        float steepness = kSteepness * seen * min(0.3 + 0.8 * number, 1.0);

        // Crests are sharper than troughs.
        float crest = exp(0.8 * (sin(phase) - 0.3));
        float slope = 1.15 * steepness * crest * cos(phase);
        water.height += 1.44 * steepness / number * (crest - 0.92);
        water.slope += direction * slope;
        water.variance -= 0.25 * kSteepness * kSteepness * seen * seen;
        place -= direction * (4.0 * slope / number);
        number /= kWaveRatio;
        stray = goldenTurn * stray;
    }
    return water;
}
