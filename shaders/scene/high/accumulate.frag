// Adds one sample of the picture, with its kSamples MSAA samples, to the running mean.
//
// A plain mean of light makes hard edges: if the sun covers a quarter of a pixel, the mean is still
// far above the display's peak, and the tone curve shows the pixel as all sun. So each sample is
// weighted by 1 / (1 + its largest channel), which is the same as averaging after Reinhard's curve
// and then undoing the curve (Karis, "High Quality Temporal Supersampling", 2014). A pixel whose
// samples agree keeps its light exactly.

uniform int kSamples;  // Specialised: see gl::Program.

uniform sampler2DMS uMultisampled;
uniform sampler2D uPlain;  // In its place, if there is one sample.

out vec4 oColor;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec4 sum = vec4(0.0);
    for (int i = 0; i < kSamples; ++i) {
        vec3 light = kSamples > 1 ? texelFetch(uMultisampled, pixel, i).rgb
                                  : texelFetch(uPlain, pixel, 0).rgb;
        sum += vec4(light, 1.0) / (1.0 + max(light.r, max(light.g, light.b)));
    }
    oColor = sum / float(kSamples);
}
