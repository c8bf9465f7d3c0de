// The sea as a sum of waves, from a long swell down to ripples. bake_waves.frag has summed them
// into three tiles. Each tile is bent by the larger ones, so that no pattern shows.

struct Water {
    float height;
    vec2 slope;
    float variance;  // Of the slope along one axis, from the waves too small to be seen.
};

// The sea is seen at a slant, so a pixel covers a long strip of it. It is read as a row of squares,
// as anisotropic filtering would, which GL 3.3 does not promise.
const int kSquares = 3;

struct Strip {
    vec2 middle;
    vec2 stride;  // From one square to the next.
    float side;   // Of a square, in metres.
};

// Adds a tile whose side is `metres`, and returns how far it bends the next.
vec2 addTile(inout Water water, sampler2D tile, float metres, Strip strip) {
    float level = log2(strip.side * float(textureSize(tile, 0).x) / metres);
    vec3 waves = vec3(0.0);
    for (int i = -kSquares / 2; i <= kSquares / 2; ++i)
        waves += textureLod(tile, (strip.middle + float(i) * strip.stride) / metres, level).xyz;
    waves /= float(kSquares);
    water.slope += waves.xy;
    water.height += waves.z;
    return 0.02 * metres * waves.xy;
}

// `across` and `along` span the pixel or the cell on the water. Waves too short for it are left
// out.
Water waterAt(vec2 place, vec2 across, vec2 along) {
    vec2 stride = (length(across) > length(along) ? across : along) / float(kSquares);
    Strip strip = Strip(place, stride, max(length(stride), min(length(across), length(along))));
    // A wave needs about two pixels. The lengths are evenly spaced in their logarithms.
    float shortest = max(2.0 * float(kSquares) * length(stride), 3.0 * strip.side);
    float hidden = log(shortest / uWaveLengths.y) / log(uWaveLengths.x / uWaveLengths.y);
    Water water = Water(0.0, vec2(0.0), uWaveVariance * clamp(hidden, 0.0, 1.0));
    strip.middle -= addTile(water, uSwell, uWaveTiles.x, strip);
    strip.middle -= addTile(water, uChop, uWaveTiles.y, strip);
    addTile(water, uRipples, uWaveTiles.z, strip);
    return water;
}
