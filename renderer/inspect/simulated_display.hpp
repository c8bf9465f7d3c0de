// Shows a backbuffer that the real display cannot take: shaders/inspect/simulate.frag.
#pragma once

#include "renderer/output/gl/program.hpp"
#include "renderer/output/gl/target.hpp"
#include "renderer/settings/pipeline_setup.hpp"
#include "renderer/support/shaders.hpp"

namespace hdrlab {

class SimulatedDisplay {
public:
    // `screen` is in one of the SDR modes.
    // The dimmed and raw views would leave the UI unreadable, so they draw `ui` over it again.
    void draw(const gl::Texture& backbuffer, const gl::Texture* ui, const PipelineSetup& setup,
              View view, const Backbuffer& screen, bool dither);

private:
    gl::ProgramVariants programs_{shaderFile, "inspect/simulate.frag"};
    gl::FullScreenTriangle triangle_;
};

}  // namespace hdrlab
