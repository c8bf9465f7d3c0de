#include "renderer/passes/pipeline_uniforms.hpp"

namespace hdrlab {
namespace {

void setPipeline(const gl::Program& program, const glsl::Pipeline& p) {
    program.set("uPipeline.gradeFromSource", p.gradeFromSource);
    program.set("uPipeline.targetFromGrade", p.targetFromGrade);
    program.set("uPipeline.rec2020FromTarget", p.rec2020FromTarget);
    program.set("uPipeline.targetFromRec2020", p.targetFromRec2020);
    program.set("uPipeline.rec2020FromLms", p.rec2020FromLms);
    program.set("uPipeline.displayFromTarget", p.displayFromTarget);
    program.set("uPipeline.rec709FromDisplay", p.rec709FromDisplay);
    program.set("uPipeline.displayFromRec709", p.displayFromRec709);
    program.set("uPipeline.gradeLuminance", p.gradeLuminance);
    program.set("uPipeline.targetLuminance", p.targetLuminance);
    program.set("uPipeline.exposureGain", p.exposureGain);
    program.set("uPipeline.contrast", p.contrast);
    program.set("uPipeline.saturation", p.saturation);
    program.set("uPipeline.gamma", p.gamma);
    program.set("uPipeline.lut.curveSize", p.lut.curveSize);
    program.set("uPipeline.lut.cubeSize", p.lut.cubeSize);
    program.set("uPipeline.lut.curveMin", p.lut.curveMin);
    program.set("uPipeline.lut.curveRange", p.lut.curveRange);
    program.set("uPipeline.lut.cubeMin", p.lut.cubeMin);
    program.set("uPipeline.lut.cubeRange", p.lut.cubeRange);
    program.set("uPipeline.paperWhiteNits", p.paperWhiteNits);
    program.set("uPipeline.peakNits", p.peakNits);
    program.set("uPipeline.sourcePeakNits", p.sourcePeakNits);
    program.set("uPipeline.sdrCurveInputScale", p.sdrCurveInputScale);
    program.set("uPipeline.uiNits", p.uiNits);
    program.set("uPipeline.signalPerNit", p.signalPerNit);
}

}  // namespace

const gl::Program& usePipeline(gl::ProgramVariants& programs, const PipelineSetup& setup,
                               const Layers& layers, gl::Constants constants) {
    const glsl::Stages& stages = setup.stages;
    constants.insert({{"kContrast", stages.contrast},
                      {"kSaturation", stages.saturation},
                      {"kGamma", stages.gamma},
                      {"kLutSpace", stages.lutSpace},
                      {"kKeepsHue", stages.keepsHue},
                      {"kToneMapper", stages.toneMapper},
                      {"kToneMode", stages.toneMode},
                      {"kUiBlend", stages.uiBlend},
                      {"kSignal", stages.signal},
                      {"kHasUi", layers.ui != nullptr}});
    const gl::Program& program = programs.use(constants);
    setPipeline(program, setup.pipeline);
    if (layers.ui != nullptr) program.set("uUi", *layers.ui, 0);
    if (layers.lut != nullptr) program.set("uLut", *layers.lut, 1);
    program.set("uMaxCode", static_cast<float>(maxCodeOf(setup.mode)));
    program.set("uDither", setup.dither);
    return program;
}

}  // namespace hdrlab
