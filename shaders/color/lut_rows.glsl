// Where a LUT's rows are kept is up to the program, which defines this.
#pragma once
#include "color/lut_table.glsl"

vec3 lutRow(LutTable table, int index);
