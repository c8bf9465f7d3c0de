// Grade, gamut, tone map, UI and encoding, fused into one pass: shaders/output.frag.
#pragma once

#include "renderer/gl/program.hpp"
#include "renderer/gl/target.hpp"
#include "renderer/pipeline_setup.hpp"

namespace hdrlab {

class OutputPass {
public:
    // `source` and `ui` have the size of `backbuffer`. `ui` is premultiplied sRGB, or null.
    void draw(const gl::Texture& source, const gl::Texture* ui, const PipelineSetup& setup,
              const gl::Canvas& backbuffer);

private:
    gl::ProgramVariants programs_{"output.frag"};
    gl::FullScreenTriangle triangle_;
};

}  // namespace hdrlab
