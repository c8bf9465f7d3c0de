// The colour maths, and the uniforms that usePipeline() fills in for it.

#include "color/types.glsl"

#include "color/color.glsl"

// Specialised: see gl::Program.
uniform int kContrast;
uniform int kSaturation;
uniform int kGamma;
uniform int kLutSpace;
uniform int kKeepsHue;
uniform int kToneMapper;
uniform int kToneMode;
uniform int kUiBlend;
uniform int kSignal;
uniform int kStaysInPq;
uniform int kHasUi;
uniform int kMaxCode;
uniform int kDither;
uniform mat3 kGradeFromSource;
uniform mat3 kTargetFromGrade;
uniform mat3 kRec2020FromTarget;
uniform mat3 kTargetFromRec2020;
uniform mat3 kRec2020FromLms;
uniform mat3 kDisplayFromTarget;
uniform mat3 kRec709FromDisplay;
uniform mat3 kDisplayFromRec709;
uniform vec3 kGradeLuminance;
uniform vec3 kTargetLuminance;

uniform Pipeline uPipeline;
uniform sampler2D uUi;
uniform sampler2D uLut;

out vec4 oColor;

Stages stages() {
    return Stages(kContrast != 0, kSaturation != 0, kGamma != 0, kLutSpace, kKeepsHue != 0,
                  kToneMapper, kToneMode, kUiBlend, kSignal, kStaysInPq != 0);
}

// The colour spaces change only with a choice, never with a slider.
Pipeline pipeline() {
    Pipeline p = uPipeline;
    p.sourceScale = 1.0;  // It is folded into the exposure.
    p.gradeFromSource = kGradeFromSource;
    p.targetFromGrade = kTargetFromGrade;
    p.rec2020FromTarget = kRec2020FromTarget;
    p.targetFromRec2020 = kTargetFromRec2020;
    p.rec2020FromLms = kRec2020FromLms;
    p.displayFromTarget = kDisplayFromTarget;
    p.rec709FromDisplay = kRec709FromDisplay;
    p.displayFromRec709 = kDisplayFromRec709;
    p.gradeLuminance = kGradeLuminance;
    p.targetLuminance = kTargetLuminance;
    return p;
}

vec3 lutRow(LutShape lut, int index) {
    return texelFetch(uLut, ivec2(index & 2047, index >> 11), 0).rgb;
}

vec4 texelHere(sampler2D image) {
    return texelFetch(image, ivec2(gl_FragCoord.xy), 0);
}

vec4 uiHere() {
    return kHasUi != 0 ? texelHere(uUi) : vec4(0.0);
}

float noiseHere() {
    return kDither != 0 ? ditherNoise(uvec2(gl_FragCoord.xy)) : 0.5;
}

void store(vec3 signal) {
    oColor = vec4(kSignal == kSignalScrgb ? signal : quantise(signal, float(kMaxCode), noiseHere()),
                  1.0);
}
