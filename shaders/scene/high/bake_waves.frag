// One tile of the sea at one moment: its slope in x and z, and its height in metres.

// Specialised: see gl::Program. Each wave is its radians per metre in x and z, its periods in the
// scene's loop, and its greatest slope.
uniform vec4[20] kWaves;
uniform float kTileMetres;

uniform float uLoopShare;

noperspective in vec2 vUv;
out vec4 oColor;

void main() {
    vec2 place = vUv * kTileMetres;
    oColor = vec4(0.0);
    for (int i = 0; i < kWaves.length(); ++i) {
        vec4 wave = kWaves[i];
        float number = length(wave.xy);
        // The square starts each wave at another phase.
        float phase = dot(wave.xy, place) - 6.2831853 * fract(wave.z * uLoopShare) + float(i * i);
        // Crests are sharper than troughs. 0.9175 is the mean of this curve.
        float crest = exp(0.8 * (sin(phase) - 0.3));
        vec2 slope = wave.xy * (1.15 * wave.w / number) * (crest * cos(phase));
        oColor.xyz += vec3(slope, 1.44 * wave.w / number * (crest - 0.9175));
        // It bends the shorter waves.
        place -= slope * (4.0 / number);
    }
}
