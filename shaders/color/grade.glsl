// The grade. Everything here takes and returns linear Rec.709 with 1.0 = paper white.

const float kMiddleGrey = 0.18f;

// Far beyond any display, yet small enough that squaring it stays within a float.
const float kBrightest = 1e15f;

// Scales the distance from middle grey in log space, as a camera negative is graded. Scaling
// linear light instead would crush the shadows.
float withContrast(float x, float contrast) {
    float pivot = logCFromLinear(kMiddleGrey);
    return min(linearFromLogC((logCFromLinear(x) - pivot) * contrast + pivot), kBrightest);
}

vec3 withSaturation(vec3 rgb, float luminance, float saturation) {
    return luminance + (rgb - luminance) * saturation;
}

// Bends luminance alone, so hue and paper white stay put.
vec3 withGamma(vec3 rgb, float luminance, float gamma) {
    return luminance > 0.0f ? min(rgb * pow(luminance, gamma - 1.0f), kBrightest) : rgb;
}

vec3 grade(vec3 rgb, Stages stages, Pipeline p) {
    rgb *= p.exposureGain;
    if (stages.contrast) {
        rgb = vec3(withContrast(rgb.r, p.contrast), withContrast(rgb.g, p.contrast),
                   withContrast(rgb.b, p.contrast));
    }
    if (stages.saturation) rgb = withSaturation(rgb, dot(p.gradeLuminance, rgb), p.saturation);
    if (stages.gamma) rgb = withGamma(rgb, dot(p.gradeLuminance, rgb), p.gamma);
    return rgb;
}
