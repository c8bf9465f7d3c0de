// What the colour pipeline is told. renderer/settings/pipeline_setup.cpp fills these in.

const int kToneNone = 0;
const int kToneBt2390 = 1;
const int kToneGt7 = 2;
const int kToneHejl = 3;
const int kToneReinhard = 4;
const int kToneHable = 5;
const int kToneAcesFit = 6;
const int kToneAgx = 7;
const int kTonePbrNeutral = 8;

const int kByChannel = 0;
const int kByLuminance = 1;
const int kByMaxRgb = 2;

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

const int kViewFitted = 0;
const int kViewDimmed = 1;
const int kViewRaw = 2;

const float kScrgbNits = 80.0f;  // The light of scRGB 1.0.

// The light that SDR white stands for in the simulated display's fitted view. It leaves a little
// room above the usual paper white, and is fixed because a monitor does not know what paper white
// is.
const float kFittedWhiteNits = 250.0f;

// Which code runs. On the GPU these are constants, so an unused stage costs nothing.
struct Stages {
    bool contrast;
    bool saturation;
    bool gamma;
    int lutSpace;
    bool keepsHue;
    int toneMapper;
    int toneMode;
    int uiBlend;
    int signal;
    // BT.2390 works in PQ. If nothing lies between it and a PQ backbuffer, it need not go back to
    // nits.
    bool staysInPq;
};

// A 1D table, a 3D table, or the first feeding the second. A size is 0 if there is no such table.
struct LutShape {
    int curveSize;
    int cubeSize;
    vec3 curveMin;
    vec3 curveRange;
    vec3 cubeMin;
    vec3 cubeRange;
#ifdef __cplusplus
    const vec3* rows;
#endif
};

// The part of the PQ signal that BT.2390 bends: it is `bendPq` long, and ends at the source's peak.
struct Eetf {
    float endPq;
    float bendPq;
};

// The numbers that the stages work with. Four colour spaces appear, all linear:
//   source   the primaries of the scene or image
//   grade    Rec.709, with negative values for wider colours
//   target   the gamut that the user chose
//   display  Rec.2020 in the HDR modes, Rec.709 in the SDR modes
struct Pipeline {
    mat3 gradeFromSource;
    mat3 targetFromGrade;
    mat3 rec2020FromTarget;
    mat3 targetFromRec2020;
    mat3 rec2020FromLms;
    mat3 displayFromTarget;
    mat3 rec709FromDisplay;
    mat3 displayFromRec709;
    vec3 gradeLuminance;  // dot(gradeLuminance, rgb) is Y.
    vec3 targetLuminance;

    float sourceScale;  // Takes an absolute image to where 1.0 is paper white.
    float exposureGain;
    float contrast;
    float saturation;
    float gamma;
    LutShape lut;

    float paperWhiteNits;
    float peakNits;
    float sourcePeakNits;
    Eetf eetf;                 // For bt2390.
    float peakPq;              // For gt7.
    float sdrCurveInputScale;  // 1 / headroom anchors an SDR curve; 1 stretches it.
    float uiNits;
    float signalPerNit;  // 1, unless the compositor rescales what it is sent.
};
