// Grade, gamut, tone map, UI and encoding, fused into one pass: shaders/passes/output.frag.
#pragma once

#include "renderer/output/gl/pipeline_uniforms.hpp"
#include "renderer/output/gl/sampler.hpp"
#include "renderer/output/gl/target.hpp"

namespace hdrlab {

class OutputPass {
public:
    // `source` and the UI layer have the size of `backbuffer`.
    void draw(const gl::Texture& source, const Layers& layers, const PipelineSetup& setup,
              const gl::Canvas& backbuffer);

private:
    gl::ProgramVariants programs_{"passes/output.frag"};
    gl::NearestSampler sampler_;
    gl::FullScreenTriangle triangle_;
};

}  // namespace hdrlab
