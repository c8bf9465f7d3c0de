#include "renderer/output/output_pass.hpp"

namespace hdrlab {

void OutputPass::draw(const gl::Texture& source, const Layers& layers, const PipelineSetup& setup,
                      const gl::Canvas& backbuffer) {
    usePipeline(programs_, setup, layers).set("uSource", source, kFirstFreeUnit);
    backbuffer.bind();
    sampler_.on(kFirstFreeUnit, [&] { triangle_.draw(); });
}

}  // namespace hdrlab
