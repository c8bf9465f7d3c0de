#include "renderer/passes/output_pass.hpp"

#include "renderer/passes/pipeline_uniforms.hpp"

namespace hdrlab {

void OutputPass::draw(const gl::Texture& source, const gl::Texture* ui, const PipelineSetup& setup,
                      const gl::Canvas& backbuffer) {
    usePipeline(programs_, setup, ui).set("uSource", source, kFirstFreeUnit);
    backbuffer.bind();
    triangle_.draw();
}

}  // namespace hdrlab
