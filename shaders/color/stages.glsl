// What the stages before the tone mapper are made of. Each function takes only what it needs, so
// the export can lift it out whole. docs/architecture.md has the few rules for that.
#pragma once

#include "color/channels.glsl"
#include "color/gamma22.glsl"
#include "color/logc.glsl"
#include "color/pq.glsl"
#include "color/srgb.glsl"

#include "color/expand.glsl"
#include "color/gamut.glsl"
#include "color/grade.glsl"
#include "color/ictcp.glsl"
#include "color/lut.glsl"
