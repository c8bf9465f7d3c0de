// What the pipeline is told, and the stages that it calls.
#pragma once
#include "color/lut_table.glsl"
#include "tonemap/aces2/types.glsl"

// What the tone mapper is given: the colour as it is, one level, or the colour in other primaries.
const int kToneRgb = 0;
const int kToneLuminance = 1;
const int kToneMaxRgb = 2;
const int kToneRec709 = 3;
const int kToneRec2020 = 4;

const int kGamutClip = 0;
const int kGamutHue = 1;
const int kGamutPerceptual = 2;
const int kGamutByToneMapper = 3;

const int kLutNone = 0;
const int kLutLogC = 1;
const int kLutPq = 2;
const int kLutSrgb = 3;

const int kSignalSrgb = 0;
const int kSignalGamma22 = 1;
const int kSignalScrgb = 2;
const int kSignalPq = 3;

const int kBlendSrgb10 = 0;
const int kBlendLinear = 1;

const float kScrgbNits = 80.0f;  // The light of scRGB 1.0.

// Four colour spaces appear, all linear:
//   source   the primaries of the scene or image
//   grade    Rec.709, with negative values for wider colours; or the target, where it is all one
//   target   the gamut that the user chose
//   display  Rec.2020 in the HDR modes, Rec.709 in the SDR modes
struct Pipeline {
    // Choices. On the GPU they are compiled in, so a step that is off costs nothing.
    bool expands;
    bool hasContrast;
    bool hasSaturation;
    bool hasGamma;
    int lutSpace;
    int gamutMap;
    int toneMapper;
    int toneInput;
    bool stretches;
    int uiBlend;
    int signal;
    mat3 gradeFromSource;
    mat3 targetFromGrade;
    mat3 rec2020FromTarget;
    mat3 targetFromRec2020;
    mat3 rec709FromTarget;
    mat3 targetFromRec709;
    mat3 oklabConesFromTarget;
    mat3 targetFromOklabCones;
    mat3 displayFromTarget;
    mat3 rec709FromDisplay;
    mat3 displayFromRec709;
    vec3 gradeLuminance;  // dot(gradeLuminance, rgb) is Y.
    vec3 targetLuminance;

    // Amounts, which may change on every frame.
    float sourceScale;  // Takes an absolute image to where 1.0 is paper white.
    float exposureGain;
    float contrast;
    float saturation;
    float gamma;
    LutTable lutCurves;  // Its size is 0 if there is no such table.
    LutTable lutCube;
    float paperWhiteNits;
    float peakNits;
    float sourcePeakNits;
    float peakPq;  // The same two, for speedups/stay_in_pq.glsl.
    float sourcePeakPq;
    Aces2 aces2;
    float uiNits;
    float signalPerNit;  // 1, unless the compositor rescales what it is sent.
};

// One pixel after each stage.
struct Pixel {
    vec3 source;
    vec3 graded;
    vec3 inGamut;
    vec3 mapped;
    vec3 nits;
    vec3 shown;
    vec3 signal;
};

float headroomOf(Pipeline p);
vec3 grade(vec3 rgb, Pipeline p);
vec3 intoGamut(vec3 graded, Pipeline p);
vec3 toneMap(vec3 rgb, Pipeline p);
vec3 withUi(vec3 nits, vec4 ui, Pipeline p);
vec3 encode(vec3 nits, Pipeline p);
// tonemap/switch.glsl calls the chosen one.
vec3 toneMapper(vec3 rgb, float headroom, Pipeline p);
