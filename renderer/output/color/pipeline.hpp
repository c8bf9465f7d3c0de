// From the output pass's options to the numbers that shaders/color/pipeline.glsl runs with. No GL.
#pragma once

#include "renderer/output/color/color_space.hpp"
#include "renderer/output/color/math.hpp"

namespace hdrlab {

// It points into the options' LUT. Throws std::invalid_argument as OutputPass::draw() does.
glsl::Pipeline pipelineFor(const OutputOptions& options, const Backbuffer& backbuffer);

// The primaries of Pixel::source and Pixel::graded.
const Primaries& gradePrimariesOf(const OutputOptions& options, Mode mode);

// Calls visit(name, value) for each field of a pipeline that is compiled into the shader. One is a
// constant only while it is 1, so that the usual case pays nothing for it.
template <typename Visit>
void forEachSpecialisationConstant(const glsl::Pipeline& p, Visit visit) {
    visit("expands", p.expands);
    visit("hasContrast", p.hasContrast);
    visit("hasSaturation", p.hasSaturation);
    visit("hasGamma", p.hasGamma);
    visit("lutSpace", p.lutSpace);
    visit("gamutMap", p.gamutMap);
    visit("toneMapper", p.toneMapper);
    visit("toneInput", p.toneInput);
    visit("stretches", p.stretches);
    visit("uiBlend", p.uiBlend);
    visit("signal", p.signal);
    visit("gradeFromSource", p.gradeFromSource);
    visit("targetFromGrade", p.targetFromGrade);
    visit("rec2020FromTarget", p.rec2020FromTarget);
    visit("targetFromRec2020", p.targetFromRec2020);
    visit("rec709FromTarget", p.rec709FromTarget);
    visit("targetFromRec709", p.targetFromRec709);
    visit("oklabConesFromTarget", p.oklabConesFromTarget);
    visit("targetFromOklabCones", p.targetFromOklabCones);
    visit("displayFromTarget", p.displayFromTarget);
    visit("rec709FromDisplay", p.rec709FromDisplay);
    visit("displayFromRec709", p.displayFromRec709);
    visit("gradeLuminance", p.gradeLuminance);
    visit("targetLuminance", p.targetLuminance);
    if (p.signalPerNit == 1) visit("signalPerNit", p.signalPerNit);
    if (p.toneMapper != static_cast<int>(ToneMapper::aces2)) return;
    visit("aces2.ap1FromTarget", p.aces2.ap1FromTarget);
    visit("aces2.conesFromAp1", p.aces2.conesFromAp1);
    visit("aces2.targetFromCones", p.aces2.targetFromCones);
}

// The same for each of the other fields, which may change on every frame.
template <typename Visit>
void forEachUniform(const glsl::Pipeline& p, Visit visit) {
    visit("sourceScale", p.sourceScale);
    visit("exposureGain", p.exposureGain);
    visit("contrast", p.contrast);
    visit("saturation", p.saturation);
    visit("gamma", p.gamma);
    visit("lutCurves.size", p.lutCurves.size);
    visit("lutCurves.firstRow", p.lutCurves.firstRow);
    visit("lutCurves.lowest", p.lutCurves.lowest);
    visit("lutCurves.range", p.lutCurves.range);
    visit("lutCube.size", p.lutCube.size);
    visit("lutCube.firstRow", p.lutCube.firstRow);
    visit("lutCube.lowest", p.lutCube.lowest);
    visit("lutCube.range", p.lutCube.range);
    visit("paperWhiteNits", p.paperWhiteNits);
    visit("peakNits", p.peakNits);
    visit("peakPq", p.peakPq);
    visit("sourcePeakPq", p.sourcePeakPq);
    visit("sourcePeakNits", p.sourcePeakNits);
    visit("uiNits", p.uiNits);
    if (p.signalPerNit != 1) visit("signalPerNit", p.signalPerNit);
    if (p.toneMapper != static_cast<int>(ToneMapper::aces2)) return;
    visit("aces2.inputLimit", p.aces2.inputLimit);
    visit("aces2.toneKnee", p.aces2.toneKnee);
    visit("aces2.toneTop", p.aces2.toneTop);
    visit("aces2.peakJ", p.aces2.peakJ);
    visit("aces2.greyJ", p.aces2.greyJ);
    visit("aces2.chromaScale", p.aces2.chromaScale);
    visit("aces2.expansion", p.aces2.expansion);
    visit("aces2.expansionThreshold", p.aces2.expansionThreshold);
    visit("aces2.compression", p.aces2.compression);
    visit("aces2.focusDistance", p.aces2.focusDistance);
    visit("aces2.lowerHullPower", p.aces2.lowerHullPower);
}

}  // namespace hdrlab
