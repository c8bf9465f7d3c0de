// What the colour pipeline is told. renderer/pipeline_setup.cpp fills these in.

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

// The numbers that the stages work with. Four colour spaces appear, all linear:
//   source   the primaries of the scene or image
//   grade    Rec.709, with negative values for wider colours
//   target   the gamut that the user chose
//   display  Rec.2020 in the HDR modes, Rec.709 in the SDR modes
struct Pipeline {
    mat3 gradeFromSource;  // Also scales an absolute image so that 1.0 is paper white.
    mat3 targetFromGrade;
    mat3 rec2020FromTarget;
    mat3 targetFromRec2020;
    mat3 rec2020FromLms;
    mat3 displayFromTarget;
    mat3 rec709FromDisplay;
    mat3 displayFromRec709;
    vec3 gradeLuminance;  // dot(gradeLuminance, rgb) is Y.
    vec3 targetLuminance;

    float exposureGain;
    float contrast;
    float saturation;
    float gamma;
    LutShape lut;

    float paperWhiteNits;
    float peakNits;
    float sourcePeakNits;
    float sdrCurveInputScale;  // 1 / headroom anchors an SDR curve; 1 stretches it.
    float uiNits;
    float signalPerNit;  // 1, unless the compositor rescales what it is sent.
};
