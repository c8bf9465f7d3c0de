// Marble, from noise that is bent by more noise.

// The stone's brightness, about 1.0. `place` is in metres or so.
float marble(vec2 place) {
    vec4 broad = noiseAt(place * 0.21);
    vec4 fine = noiseAt(place * 0.47 + broad.rg * 0.1);
    vec4 grain = noiseAt(place * 1.9 + fine.rg * 0.1);
    // A vein runs where a field is zero. It is spread over the pixel, so that it does not crawl.
    vec2 field = vec2(broad.g + 0.1 * fine.r + 0.012 * grain.b, fine.g + 0.05 * grain.r - 0.06);
    vec2 width = vec2(0.0035, 0.003) * (1.0 + 3.0 * abs(fine.ba));
    vec2 spread = width + fwidth(field);
    vec2 veins = width / spread / (1.0 + field * field / (spread * spread));
    float haze = 1.0 / (1.0 + 900.0 * field.x * field.x);
    return 0.88 + 0.6 * broad.r + 0.35 * fine.b + 0.22 * grain.a + 0.22 * haze +
           veins.x * saturate(0.75 + 3.0 * fine.r) + veins.y * saturate(0.2 + 3.0 * broad.b) * 0.6;
}
