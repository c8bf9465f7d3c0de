// What ACES 2.0 works out once for a peak and a gamut. Its 1.0 is the standard's 100 nits.
#pragma once

const float kAces2Contrast = 1.15f;
const float kAces2Flare = 0.04f;
const float kAces2CuspRounding = 0.12f;

struct Aces2 {
    mat3 ap1FromTarget;
    mat3 conesFromAp1;
    mat3 targetFromCones;

    float inputLimit;  // In AP1.
    float toneKnee;    // The standard's s_2.
    float toneTop;     // Its m_2.
    float peakJ;
    float greyJ;
    float chromaScale;
    float expansion;
    float expansionThreshold;
    float compression;
    float focusDistance;
    float lowerHullPower;
#ifdef __cplusplus
    float peak;
    Gamut gamut;
#endif
};

// The line along which a colour is compressed: J = axisJ + slope * M.
struct Aces2Path {
    float axisJ;
    float slope;
    float cuspAxisJ;  // Of the path through the cusp.
};
