#include "renderer/inspect/mistake_pass.hpp"

namespace hdrlab {

bool MistakePass::isNeeded(const Settings& settings) {
    return settings.mistake != Mistake::none || settings.skipNits || settings.skipEncoding ||
           settings.showStage == Stage::signal;
}

void MistakePass::draw(const gl::Texture& source, const Layers& layers, const Side& side,
                       const gl::Canvas& backbuffer) {
    const Settings& settings = side.settings;
    const PipelineSetup& setup = side.setup;
    const gl::Program& program =
        usePipeline(programs_, setup, layers,
                    {{"kMistake", static_cast<int>(settings.mistake)},
                     {"kSkipsNits", settings.skipNits},
                     {"kSkipsEncoding", settings.skipEncoding},
                     {"kShowsSignal", settings.showStage == Stage::signal}});
    program.set("uSource", source, kFirstFreeUnit);
    program.set("uRec709FromSource", conversion(kRec709, setup.gradePrimaries) *
                                         setup.pipeline.gradeFromSource *
                                         setup.pipeline.sourceScale);
    program.set("uRec2020FromDisplay", conversion(kRec2020, displayPrimariesOf(setup.mode)));
    backbuffer.bind();
    triangle_.draw();
}

}  // namespace hdrlab
