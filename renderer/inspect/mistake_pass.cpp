#include "renderer/inspect/mistake_pass.hpp"

namespace hdrlab {

bool MistakePass::isNeeded(const Settings& settings) {
    return settings.mistake != Mistake::none || settings.skipNits || settings.skipEncoding ||
           settings.showStage == Stage::signal;
}

void MistakePass::draw(const Settings& settings, GLuint source, const OutputOptions& options,
                       const Backbuffer& backbuffer) {
    // Here 1.0 is paper white. Only one mistake needs that, and each new constant compiles a
    // shader.
    const float scale =
        settings.mistake == Mistake::scene8Bit ? pipelineFor(options, backbuffer).sourceScale : 1;
    program_.draw(
        source, options, backbuffer,
        {{"kMistake", static_cast<int>(settings.mistake)},
         {"kSkipsNits", settings.skipNits},
         {"kSkipsEncoding", settings.skipEncoding},
         {"kShowsSignal", settings.showStage == Stage::signal},
         {"kRec709FromSource", conversion(kRec709, options.source.primaries) * scale},
         {"kRec2020FromDisplay", conversion(kRec2020, displayPrimariesOf(backbuffer.mode))}});
}

}  // namespace hdrlab
