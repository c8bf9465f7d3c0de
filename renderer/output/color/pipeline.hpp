// From the output pass's options to the numbers that shaders/color/pipeline.glsl runs with. No GL.
#pragma once

#include "renderer/output/color/color_space.hpp"
#include "renderer/output/color/math.hpp"

namespace hdrlab {

// It points into the options' LUT. Throws std::invalid_argument as OutputPass::draw() does.
glsl::Pipeline pipelineFor(const OutputOptions& options, const Backbuffer& backbuffer);

// The primaries of Pixel::source and Pixel::graded.
const Primaries& gradePrimariesOf(const OutputOptions& options, Mode mode);

// Calls visit(name, value) for each field of a pipeline that only a choice changes.
template <typename Visit>
void forEachChoice(const glsl::Pipeline& p, Visit visit) {
    visit("hasContrast", p.hasContrast);
    visit("hasSaturation", p.hasSaturation);
    visit("hasGamma", p.hasGamma);
    visit("lutSpace", p.lutSpace);
    visit("keepsHue", p.keepsHue);
    visit("toneMapper", p.toneMapper);
    visit("mapsWholeColors", p.mapsWholeColors);
    visit("isMadeForSdr", p.isMadeForSdr);
    visit("toneMode", p.toneMode);
    visit("uiBlend", p.uiBlend);
    visit("signal", p.signal);
    visit("gradeFromSource", p.gradeFromSource);
    visit("targetFromGrade", p.targetFromGrade);
    visit("rec2020FromTarget", p.rec2020FromTarget);
    visit("targetFromRec2020", p.targetFromRec2020);
    visit("rec2020FromLms", p.rec2020FromLms);
    visit("displayFromTarget", p.displayFromTarget);
    visit("rec709FromDisplay", p.rec709FromDisplay);
    visit("displayFromRec709", p.displayFromRec709);
    visit("gradeLuminance", p.gradeLuminance);
    visit("targetLuminance", p.targetLuminance);
    visit("sourceScale", p.sourceScale);
}

// The same for each of the others, which a slider may move.
template <typename Visit>
void forEachAmount(const glsl::Pipeline& p, Visit visit) {
    visit("exposureGain", p.exposureGain);
    visit("contrast", p.contrast);
    visit("saturation", p.saturation);
    visit("gamma", p.gamma);
    visit("lut.curveSize", p.lut.curveSize);
    visit("lut.cubeSize", p.lut.cubeSize);
    visit("lut.curveMin", p.lut.curveMin);
    visit("lut.curveRange", p.lut.curveRange);
    visit("lut.cubeMin", p.lut.cubeMin);
    visit("lut.cubeRange", p.lut.cubeRange);
    visit("paperWhiteNits", p.paperWhiteNits);
    visit("peakNits", p.peakNits);
    visit("eetf.endPq", p.eetf.endPq);
    visit("eetf.bendPq", p.eetf.bendPq);
    visit("gt7PeakPq", p.gt7PeakPq);
    visit("sdrInputScale", p.sdrInputScale);
    visit("uiNits", p.uiNits);
    visit("signalPerNit", p.signalPerNit);
}

}  // namespace hdrlab
