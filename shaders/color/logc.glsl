// ARRI LogC3 at exposure index 1000: a logarithm with a straight toe that takes negative values.
#pragma once
#include "color/channels.glsl"

const float kLogCCut = 0.011361f;
const float kLogCA = 5.555556f;
const float kLogCB = 0.047996f;
const float kLogCC = 0.244161f * 0.30103f;  // Per stop: ARRI's figure is per decade.
const float kLogCD = 0.386036f;
const float kLogCE = 5.301883f;
const float kLogCF = 0.092814f;

float logCFromLinear(float x) {
    return x > kLogCCut ? kLogCC * log2(kLogCA * x + kLogCB) + kLogCD : kLogCE * x + kLogCF;
}

float linearFromLogC(float v) {
    if (v <= kLogCE * kLogCCut + kLogCF) return (v - kLogCF) / kLogCE;
    return min((exp2((v - kLogCD) / kLogCC) - kLogCB) / kLogCA, kBrightest);
}

vec3 logCFromLinear(vec3 x) {
    return vec3(logCFromLinear(x.r), logCFromLinear(x.g), logCFromLinear(x.b));
}

vec3 linearFromLogC(vec3 v) {
    return vec3(linearFromLogC(v.r), linearFromLogC(v.g), linearFromLogC(v.b));
}
