#include <hdrlab/output_pass.hpp>

#include "renderer/output/output_program.hpp"

namespace hdrlab {
namespace {

// Whether shaders/speedups/stay_in_pq.glsl gives the pipeline's own result.
bool staysInPq(const OutputOptions& options, const Backbuffer& backbuffer) {
    return options.toneMapper == ToneMapper::bt2390 && options.toneMode == ToneMode::channel &&
           options.gamut == Gamut::rec2020 && options.uiTexture == 0 &&
           backbuffer.mode == Mode::pq && backbuffer.signalPerNit == 1;
}

}  // namespace

struct OutputPass::State {
    gl::PipelineProgram program{gl::libraryShader, "passes/output.frag"};
};

OutputPass::OutputPass() = default;
OutputPass::OutputPass(OutputPass&&) noexcept = default;
OutputPass& OutputPass::operator=(OutputPass&&) noexcept = default;
OutputPass::~OutputPass() = default;

void OutputPass::draw(unsigned source, const OutputOptions& options, const Backbuffer& backbuffer) {
    if (!gl::hasContext()) throw DisplayError("no context of OpenGL 3.3 or later is current");
    if (!state_) state_ = std::make_unique<State>();
    state_->program.draw(source, options, backbuffer,
                         {{"kStaysInPq", options.speedups && staysInPq(options, backbuffer)}});
}

}  // namespace hdrlab
