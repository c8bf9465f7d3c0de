#include "renderer/inspect/mistake_pass.hpp"

namespace hdrlab {

bool MistakePass::isNeeded(const Settings& settings) {
    return settings.mistake != Mistake::none || settings.skipNits || settings.skipEncoding ||
           settings.showStage == Stage::signal;
}

void MistakePass::releaseMemory() {
    eightBit_.reset();
    scrgb_.reset();
}

const gl::Texture& MistakePass::keptIn8Bits(const gl::Texture& source, const PipelineSetup& setup) {
    const gl::Target& target = reuse(eightBit_, GL_RGBA8, source.size());
    const gl::Program& program = before_.use({});
    program.set("uSource", source, 0);
    program.set("uRec709FromSource",
                conversion(kRec709, setup.options.source.primaries) * setup.pipeline().sourceScale);
    target.canvas().bind();
    triangle_.draw();
    return target.texture();
}

// As scRGB in full floats, whatever the mode. The setup has an SDR mode's peak and gamut already.
const gl::Texture& MistakePass::outputOf(const Side& side, const Rect& picture,
                                         const gl::Texture& source, const gl::Texture* hud) {
    const Mistake mistake = side.settings.mistake;
    OutputOptions options = side.setup.options;
    const gl::Texture* input = &source;
    if (mistake == Mistake::scene8Bit) {
        input = &keptIn8Bits(source, side.setup);
        options.source = {};
    }
    if (mistake == Mistake::uiAtPeak) options.uiNits = side.setup.displayPeakNits;

    const gl::Target& target = reuse(scrgb_, GL_RGBA32F, source.size());
    Backbuffer backbuffer = side.setup.backbuffer(target.canvas().framebuffer, source.size());
    backbuffer.mode = Mode::scrgb;
    output_.draw(*input, picture, options, backbuffer,
                 {mistake == Mistake::uiInPq ? nullptr : hud});
    return target.texture();
}

void MistakePass::draw(const Side& side, const Rect& picture, const gl::Texture& source,
                       const gl::Texture* hud, const gl::Canvas& backbuffer) {
    const gl::Texture& scrgb = outputOf(side, picture, source, hud);
    const Settings& settings = side.settings;
    const Mode mode = side.setup.mode;
    const glsl::Pipeline p = side.setup.pipeline();
    // With no HUD, there is nothing to blend wrongly.
    const bool isMoot = settings.mistake == Mistake::uiInPq && hud == nullptr;
    const gl::Program& program =
        after_.use({{"kMistake", static_cast<int>(isMoot ? Mistake::none : settings.mistake)},
                    {"kSkipsNits", settings.skipNits},
                    {"kSkipsEncoding", settings.skipEncoding},
                    {"kShowsSignal", settings.showStage == Stage::signal},
                    {"kSignal", p.signal},
                    {"kMaxCode", mode == Mode::scrgb ? 0 : maxCodeOf(mode)},
                    {"kDither", side.setup.options.dither},
                    {"kDisplayFromRec709", p.displayFromRec709},
                    {"kRec709FromDisplay", p.rec709FromDisplay},
                    {"kRec2020FromDisplay", conversion(kRec2020, displayPrimariesOf(mode))}});
    program.set("uScrgb", scrgb, 0);
    if (hud != nullptr) program.set("uUi", *hud, 1);
    program.set("uPaperWhiteNits", p.paperWhiteNits);
    program.set("uPeakNits", p.peakNits);
    program.set("uUiNits", p.uiNits);
    backbuffer.bind();
    triangle_.draw();
}

}  // namespace hdrlab
