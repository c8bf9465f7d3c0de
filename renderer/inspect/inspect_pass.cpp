#include "renderer/inspect/inspect_pass.hpp"

namespace hdrlab {
namespace {

// Rounding can leave a clipped value up to a code below the peak, which in PQ is 1%.
float clipNitsOf(const PipelineSetup& setup) {
    return setup.displayPeakNits * (setup.mode == Mode::pq ? 0.988f : 0.997f);
}

}  // namespace

const gl::Texture& InspectPass::draw(const Frame& frame, const Textures& textures) {
    const Settings& settings = frame.a.settings;
    const gl::Target& nits = reuse(nits_, GL_RGBA32F, frame.viewport.size);
    const glsl::Pipeline a = frame.a.setup.pipeline();
    const PipelineSetup& b = frame.b ? frame.b->setup : frame.a.setup;

    Split split = frame.b ? settings.split : Split::off;
    if (split == Split::flip) split = Split::wipe;
    const gl::Program& program = programs_.use({{"kSplit", static_cast<int>(split)},
                                                {"kSignalA", a.signal},
                                                {"kSignalB", b.pipeline().signal},
                                                {"kOverlay", static_cast<int>(overlayOf(frame))}});
    program.set("uA", textures.a, 0);
    program.set("uB", textures.b, 1);
    program.set("uSdrWhiteNits", glm::vec2(a.paperWhiteNits, b.paperWhiteNits));
    program.set("uUiNits", a.uiNits);
    program.set("uTargetFromRec2020", a.targetFromRec2020);
    program.set("uRec2020FromRec709", conversion(kRec2020, kRec709));
    program.set("uWipePixels", wipePixels(settings, frame.viewport));
    program.set("uSource", textures.source, 2);
    program.set("uRec709FromRec2020", conversion(kRec709, kRec2020));
    program.set("uP3FromRec2020", conversion(kP3, kRec2020));
    program.set("uLuminanceWeights", luminanceWeights(kRec2020));
    program.set("uRangeNits", glm::vec2(std::min(settings.rangeLowNits, settings.rangeHighNits),
                                        std::max(settings.rangeLowNits, settings.rangeHighNits)));
    program.set("uClipNits", glm::vec2(clipNitsOf(frame.a.setup), clipNitsOf(b)));
    const Magnifier magnifier = magnifierOf(frame);
    program.set("uMagnifierCentre",
                glm::vec2(magnifier.centre.x, frame.viewport.size.y - magnifier.centre.y));
    program.set("uMagnifierHalfSize", glm::vec2(magnifier.halfSize));
    program.set("uMagnifierZoom", static_cast<float>(magnifier.zoom));
    program.set("uMagnifierContrast", Magnifier::kContrast);
    nits.canvas().bind();
    triangle_.draw();
    return nits.texture();
}

}  // namespace hdrlab
