// All the colour maths, in the subset of GLSL that also compiles as C++ with GLM: literals end in
// f, and there are no swizzles, arrays or out parameters. Include color/types.glsl first.
// Each group needs only those above it.

#include "color/transfer.glsl"

#include "speedups/fitted_pq.glsl"

#include "color/gamut.glsl"
#include "color/ictcp.glsl"
#include "color/lut.glsl"

#include "color/grade.glsl"
#include "color/tone_curves.glsl"
#include "color/tone_whole_color.glsl"
#include "tonemap/gt7.glsl"

#include "color/encode.glsl"
#include "color/tonemap.glsl"
#include "color/ui_blend.glsl"

#include "color/pipeline.glsl"
#include "inspect/false_color.glsl"
#include "inspect/fit_to_sdr.glsl"
