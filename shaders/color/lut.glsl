// Looking a colour up in the LUT.
#pragma once
#include "color/channels.glsl"
#include "color/lut_rows.glsl"

// In entries along each side.
vec3 placeInTable(vec3 rgb, LutTable table) {
    float last = float(table.size - 1);
    return clamp((rgb - table.lowest) / table.range, 0.0f, 1.0f) * last;
}

vec3 curveEntries(LutTable table, ivec3 index) {
    return vec3(lutRow(table, index.r).r, lutRow(table, index.g).g, lutRow(table, index.b).b);
}

vec3 lookUpCurves(vec3 rgb, LutTable table) {
    vec3 place = placeInTable(rgb, table);
    ivec3 low = min(ivec3(place), table.size - 2);
    return mix(curveEntries(table, low), curveEntries(table, low + 1), place - vec3(low));
}

// Tetrahedral: walks from a cell's darkest corner to its brightest, one axis at a time, the
// furthest first. So a grey depends only on the greys of the table, which is not true of trilinear.
vec3 lookUpCube(vec3 rgb, LutTable table) {
    vec3 place = placeInTable(rgb, table);
    ivec3 low = min(ivec3(place), table.size - 2);
    vec3 f = place - vec3(low);
    ivec3 stride = ivec3(1, table.size, table.size * table.size);
    int first = low.r + low.g * stride.g + low.b * stride.b;
    int last = first + stride.r + stride.g + stride.b;

    float most = maxChannel(f);
    float least = minChannel(f);
    float middle = f.r + f.g + f.b - most - least;
    int second = first + (f.r == most ? stride.r : (f.g == most ? stride.g : stride.b));
    int third = last - (f.b == least ? stride.b : (f.g == least ? stride.g : stride.r));
    return (1.0f - most) * lutRow(table, first) + (most - middle) * lutRow(table, second) +
           (middle - least) * lutRow(table, third) + least * lutRow(table, last);
}
