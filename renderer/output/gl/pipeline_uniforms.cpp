#include "renderer/output/gl/pipeline_uniforms.hpp"

namespace hdrlab {
namespace {

void setPipeline(const gl::Program& program, const glsl::Pipeline& p) {
    program.set("uPipeline.exposureGain", p.exposureGain * p.sourceScale);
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
    program.set("uPipeline.eetf.endPq", p.eetf.endPq);
    program.set("uPipeline.eetf.bendPq", p.eetf.bendPq);
    program.set("uPipeline.peakPq", p.peakPq);
    program.set("uPipeline.sdrCurveInputScale", p.sdrCurveInputScale);
    program.set("uPipeline.uiNits", p.uiNits);
    program.set("uPipeline.signalPerNit", p.signalPerNit);
}

}  // namespace

const gl::Program& usePipeline(gl::ProgramVariants& programs, const PipelineSetup& setup,
                               const Layers& layers, gl::Constants constants) {
    const glsl::Stages& stages = setup.stages;
    const glsl::Pipeline& p = setup.pipeline;
    const bool staysInPq = setup.toneMapper == ToneMapper::bt2390 &&
                           stages.toneMode == glsl::kByChannel && setup.mode == Mode::pq &&
                           setup.gamut == Gamut::rec2020 && layers.ui == nullptr &&
                           p.signalPerNit == 1;
    constants.insert({{"kContrast", stages.contrast},
                      {"kSaturation", stages.saturation},
                      {"kGamma", stages.gamma},
                      {"kLutSpace", stages.lutSpace},
                      {"kKeepsHue", stages.keepsHue},
                      {"kToneMapper", stages.toneMapper},
                      {"kToneMode", stages.toneMode},
                      {"kUiBlend", stages.uiBlend},
                      {"kSignal", stages.signal},
                      {"kStaysInPq", staysInPq},
                      {"kHasUi", layers.ui != nullptr},
                      {"kMaxCode", maxCodeOf(setup.mode)},
                      {"kDither", setup.dither},
                      {"kGradeFromSource", p.gradeFromSource},
                      {"kTargetFromGrade", p.targetFromGrade},
                      {"kRec2020FromTarget", p.rec2020FromTarget},
                      {"kTargetFromRec2020", p.targetFromRec2020},
                      {"kRec2020FromLms", p.rec2020FromLms},
                      {"kDisplayFromTarget", p.displayFromTarget},
                      {"kRec709FromDisplay", p.rec709FromDisplay},
                      {"kDisplayFromRec709", p.displayFromRec709},
                      {"kGradeLuminance", p.gradeLuminance},
                      {"kTargetLuminance", p.targetLuminance}});
    const gl::Program& program = programs.use(constants);
    setPipeline(program, p);
    if (layers.ui != nullptr) program.set("uUi", *layers.ui, 0);
    if (layers.lut != nullptr) program.set("uLut", *layers.lut, 1);
    return program;
}

}  // namespace hdrlab
