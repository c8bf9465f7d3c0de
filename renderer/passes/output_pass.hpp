// Grade, gamut, tone map, UI and encoding, fused into one pass: shaders/output.frag.
#pragma once

#include "renderer/gl/sampler.hpp"
#include "renderer/gl/target.hpp"
#include "renderer/passes/pipeline_uniforms.hpp"

namespace hdrlab {

class OutputPass {
public:
    // `source` and the UI layer have the size of `backbuffer`.
    void draw(const gl::Texture& source, const Layers& layers, const PipelineSetup& setup,
              const gl::Canvas& backbuffer);

private:
    gl::ProgramVariants programs_{"output.frag"};
    gl::NearestSampler sampler_;
    gl::FullScreenTriangle triangle_;
};

}  // namespace hdrlab
