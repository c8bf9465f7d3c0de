#include "renderer/passes/output_pass.hpp"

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
    program.set("uPipeline.paperWhiteNits", p.paperWhiteNits);
    program.set("uPipeline.peakNits", p.peakNits);
    program.set("uPipeline.sourcePeakNits", p.sourcePeakNits);
    program.set("uPipeline.sdrCurveInputScale", p.sdrCurveInputScale);
    program.set("uPipeline.uiNits", p.uiNits);
    program.set("uPipeline.signalPerNit", p.signalPerNit);
}

}  // namespace

void OutputPass::draw(const gl::Texture& source, const gl::Texture* ui, const PipelineSetup& setup,
                      const gl::Canvas& backbuffer) {
    const glsl::Stages& stages = setup.stages;
    const gl::Program& program = programs_.use({{"kContrast", stages.contrast},
                                                {"kSaturation", stages.saturation},
                                                {"kGamma", stages.gamma},
                                                {"kToneMapper", stages.toneMapper},
                                                {"kToneMode", stages.toneMode},
                                                {"kUiBlend", stages.uiBlend},
                                                {"kSignal", stages.signal},
                                                {"kHasUi", ui != nullptr}});
    setPipeline(program, setup.pipeline);
    program.set("uSource", source, 0);
    if (ui != nullptr) program.set("uUi", *ui, 1);
    program.set("uMaxCode", static_cast<float>(maxCodeOf(setup.mode)));
    program.set("uDither", setup.dither);
    backbuffer.bind();
    triangle_.draw();
}

}  // namespace hdrlab
