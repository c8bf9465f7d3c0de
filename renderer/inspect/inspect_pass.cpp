#include "renderer/inspect/inspect_pass.hpp"

#include "renderer/output/gl/pipeline_uniforms.hpp"

namespace hdrlab {
namespace {

// Rounding can leave a clipped value up to a code below the peak, which in PQ is 1%.
float clipNitsOf(const PipelineSetup& setup) {
    return setup.displayPeakNits * (setup.mode == Mode::pq ? 0.988f : 0.997f);
}

}  // namespace

void InspectPass::draw(const Frame& frame, const Textures& textures, const gl::Canvas& backbuffer) {
    const Settings& settings = frame.a.settings;
    const PipelineSetup& b = frame.b ? frame.b->setup : frame.a.setup;

    // Both sides are graded and dithered already, and B may be brighter than A's peak.
    PipelineSetup setup = frame.a.setup;
    setup.stages = {.uiBlend = setup.stages.uiBlend, .signal = setup.stages.signal};
    setup.dither = false;
    if (infoOf(setup.mode).hdr)
        setup.pipeline.peakNits = std::max(setup.pipeline.peakNits, b.pipeline.peakNits);

    const gl::Program& program =
        usePipeline(programs_, setup, {frame.ui},
                    {{"kSplit", static_cast<int>(frame.b ? settings.split : Split::off)},
                     {"kSignalB", b.stages.signal},
                     {"kOverlay", static_cast<int>(overlayOf(frame))}});
    program.set("uA", textures.a, kFirstFreeUnit);
    program.set("uB", textures.b, kFirstFreeUnit + 1);
    program.set("uSdrWhiteNits",
                glm::vec2(setup.pipeline.paperWhiteNits, b.pipeline.paperWhiteNits));
    program.set("uRec2020FromRec709", conversion(kRec2020, kRec709));
    program.set("uWipePixels", wipePixels(settings, frame.viewport));
    program.set("uSource", textures.source, kFirstFreeUnit + 2);
    program.set("uRec709FromRec2020", conversion(kRec709, kRec2020));
    program.set("uP3FromRec2020", conversion(kP3, kRec2020));
    program.set("uLuminanceWeights", luminanceWeights(kRec2020));
    program.set("uRangeNits", glm::vec2(std::min(settings.rangeLowNits, settings.rangeHighNits),
                                        std::max(settings.rangeLowNits, settings.rangeHighNits)));
    program.set("uClipNits", glm::vec2(clipNitsOf(frame.a.setup), clipNitsOf(b)));
    backbuffer.bind();
    triangle_.draw();
}

}  // namespace hdrlab
