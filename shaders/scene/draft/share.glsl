uniform bool kForStillLife;  // Specialised: see gl::Program.
uniform sampler2D uUncovered;

// The share of the pixel that the floor (0), the sea (1) or the sky (2) has: see StillLife.
float shareOfPixel(int part) {
    return kForStillLife ? 1.0 - texelFetch(uUncovered, ivec2(gl_FragCoord.xy), 0)[part] : 1.0;
}
