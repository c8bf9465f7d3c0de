// Speed-up: BT.2390 works in PQ. If nothing lies between it and a PQ backbuffer, the trip back to
// nits and into PQ again can be left out. staysInPq() in output_program.cpp says when that is.
#include "tonemap/bt2390.glsl"

vec3 signalStayingInPq(vec3 inGamut, Pipeline p) {
    return bt2390InPq(fittedPqFromNits(inGamut * p.paperWhiteNits), p.peakPq, p.sourcePeakPq);
}
