// Looking a colour up in a .cube LUT.
#pragma once
#include "color/logc.glsl"
#include "color/transfer.glsl"

// The host supplies this: the file's rows in order, the 1D table's and then the 3D table's.
vec3 lutRow(LutShape lut, int index);

vec3 lookUpCurves(vec3 rgb, LutShape lut) {
    vec3 place =
        clamp((rgb - lut.curveMin) / lut.curveRange, 0.0f, 1.0f) * float(lut.curveSize - 1);
    ivec3 low = min(ivec3(place), lut.curveSize - 2);
    vec3 below = vec3(lutRow(lut, low.r).r, lutRow(lut, low.g).g, lutRow(lut, low.b).b);
    vec3 above = vec3(lutRow(lut, low.r + 1).r, lutRow(lut, low.g + 1).g, lutRow(lut, low.b + 1).b);
    return mix(below, above, place - vec3(low));
}

// Tetrahedral: walks from a cell's darkest corner to its brightest, one axis at a time, the
// furthest first. So a grey depends only on the greys of the table, which is not true of trilinear.
vec3 lookUpCube(vec3 rgb, LutShape lut) {
    vec3 place = clamp((rgb - lut.cubeMin) / lut.cubeRange, 0.0f, 1.0f) * float(lut.cubeSize - 1);
    ivec3 low = min(ivec3(place), lut.cubeSize - 2);
    vec3 f = place - vec3(low);
    ivec3 stride = ivec3(1, lut.cubeSize, lut.cubeSize * lut.cubeSize);
    int first = lut.curveSize + low.r + low.g * stride.g + low.b * stride.b;
    int last = first + stride.r + stride.g + stride.b;

    float most = maxChannel(f);
    float least = minChannel(f);
    float middle = f.r + f.g + f.b - most - least;
    int second = first + (f.r == most ? stride.r : (f.g == most ? stride.g : stride.b));
    int third = last - (f.b == least ? stride.b : (f.g == least ? stride.g : stride.r));
    return (1.0f - most) * lutRow(lut, first) + (most - middle) * lutRow(lut, second) +
           (middle - least) * lutRow(lut, third) + least * lutRow(lut, last);
}

vec3 lookUp(vec3 rgb, LutShape lut) {
    if (lut.curveSize > 0) rgb = lookUpCurves(rgb, lut);
    return lut.cubeSize > 0 ? lookUpCube(rgb, lut) : rgb;
}

// Linear Rec.709 in and out, with 1.0 = paper white.
vec3 withLut(vec3 rgb, Pipeline p) {
    float white = p.paperWhiteNits;
    if (p.lutSpace == kLutPq) return nitsFromPq(lookUp(pqFromNits(rgb * white), p.lut)) / white;
    if (p.lutSpace == kLutSrgb) return linearFromSrgb(lookUp(srgbFromLinear(rgb), p.lut));
    return linearFromLogC(lookUp(logCFromLinear(rgb), p.lut));
}
