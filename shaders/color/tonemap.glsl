// Carrying a tone mapper's result over to the whole colour.
#pragma once
#include "color/channels.glsl"

// One gain for all three channels keeps the hue, as long as it takes none over the peak.
vec3 withLevel(vec3 rgb, float level, float mappedLevel, float headroom) {
    return rgb * (min(mappedLevel, headroom) / max(level, 1e-20f));
}

// A tone mapper that was made for SDR knows only Rec.709. What lies beyond that goes around it, and
// is scaled as the colour's own chroma was, so that it too fades to white.
vec3 withWideColor(vec3 mapped, vec3 rec709) {
    vec3 beyond = min(rec709, 0.0f) / max(maxChannel(rec709), 1e-20f);
    return mapped + beyond * (maxChannel(mapped) - minChannel(mapped));
}
