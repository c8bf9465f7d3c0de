// The ACES 2.0 output transform, from the Academy's description and constants. Paper white stands
// for the standard's 100 nits. It brings colours into the target gamut itself.
#include "tonemap/aces2/gamut.glsl"
#include "tonemap/aces2/tone.glsl"

vec3 aces2(vec3 rgb, Aces2 a) {
    vec3 ap1 = clamp(a.ap1FromTarget * rgb, 0.0f, a.inputLimit);
    vec3 jmh = aces2JmhFromCones(a.conesFromAp1 * ap1);
    if (jmh.x < 1e-6f) return vec3(0.0f);
    float reach = aces2ReachAt(jmh.z, a);
    jmh = aces2InGamut(aces2Toned(jmh, reach, a), reach, a);
    vec3 cones = aces2ConesFromJmh(jmh);
    return a.targetFromCones * cones;
}
