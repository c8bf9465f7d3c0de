// ARRI LogC3 at exposure index 1000: a logarithm with a straight toe that takes negative values.
#pragma once

const float kLogcCut = 0.011361f;
const float kLogcA = 5.555556f;
const float kLogcB = 0.047996f;
const float kLogcC = 0.244161f * 0.30103f;  // Per stop: ARRI's figure is per decade.
const float kLogcD = 0.386036f;
const float kLogcE = 5.301883f;
const float kLogcF = 0.092814f;

vec3 logCFromLinear(vec3 x) {
    vec3 toe = kLogcE * min(x, kLogcCut) + kLogcF;
    vec3 curve = kLogcC * log2(kLogcA * max(x, kLogcCut) + kLogcB) + kLogcD;
    return mix(toe, curve, step(kLogcCut, x));
}

vec3 linearFromLogC(vec3 v) {
    const float brightest = 1e15f;  // Its square is still a float.
    vec3 toe = (v - kLogcF) / kLogcE;
    vec3 curve = (exp2((v - kLogcD) / kLogcC) - kLogcB) / kLogcA;
    return mix(toe, min(curve, brightest), step(kLogcCut, toe));
}
