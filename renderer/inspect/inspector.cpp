#include "renderer/inspect/inspector.hpp"

#include "renderer/source/patterns/hud.hpp"

namespace hdrlab {

bool Inspector::isNeeded(const Frame& frame) {
    const Settings& settings = frame.a.settings;
    return frame.b || settings.hud || settings.overlay != Overlay::off ||
           MistakePass::isNeeded(settings) || toneGridOf(frame.a, frame.viewport);
}

void Inspector::keepOnlyWhatIsNeededFor(const Frame& frame) {
    if (!frame.b) {
        sourceOfB_.reset();
        encodedB_.reset();
    }
    if (isNeeded(frame)) return;
    encodedA_.reset();
    hud_.reset();
    inspect_.releaseMemory();
    mistakes_.releaseMemory();
}

SourceStage& Inspector::sourceOf(const Side& side, const Viewport& viewport, PlainPath& path) {
    if (path.source.holds(side, sourceViewportOf(side, viewport))) return path.source;
    return sourceOfB_ ? *sourceOfB_ : sourceOfB_.emplace();
}

const gl::Texture* Inspector::hudOf(const Side& side, const Viewport& viewport) {
    if (!side.settings.hud) return nullptr;
    if (!hud_ || hud_->first != viewport) hud_.emplace(viewport, drawHud(viewport));
    return &hud_->second;
}

void Inspector::encodeSide(const Side& side, const Viewport& viewport, PlainPath& path,
                           const gl::Canvas& canvas) {
    const gl::Texture* hud = hudOf(side, viewport);
    const gl::Texture& light =
        sourceOf(side, viewport, path).texture(side, sourceViewportOf(side, viewport));
    if (const auto grid = toneGridOf(side, viewport))
        return (toneGrid_ ? *toneGrid_ : toneGrid_.emplace()).draw(*grid, light, side, canvas);

    const Rect picture = pictureRectOf(side, viewport);
    if (MistakePass::isNeeded(side.settings))
        return mistakes_.draw(side, picture, light, hud, canvas);
    path.output.draw(light, picture, side.setup.options,
                     side.setup.backbuffer(canvas.framebuffer, canvas.size), {hud});
}

void Inspector::draw(const Frame& frame, PlainPath& path, const Backbuffer& backbuffer,
                     gl::PassTimer& timer) {
    const Viewport& viewport = frame.viewport;
    const gl::Texture& sourceOfA =
        path.source.texture(frame.a, sourceViewportOf(frame.a, viewport), &timer);
    const auto encoded = [&](const Side& side, std::optional<gl::Target>& slot) -> auto& {
        const gl::Target& target = reuse(slot, gl::formatOf(side.setup.mode), viewport.size);
        encodeSide(side, viewport, path, target.canvas());
        return target.texture();
    };
    // Both sides are graded and dithered already. The panel is added last, so no mistake spoils it.
    const OutputOptions unchanged{.source = {kRec2020, 1},
                                  .toneMapper = ToneMapper::none,
                                  .uiNits = frame.a.setup.options.uiNits,
                                  .uiBlend = frame.a.setup.options.uiBlend,
                                  .dither = false};
    Backbuffer forBothPeaks = backbuffer;
    if (frame.b) forBothPeaks.peakNits = std::max(backbuffer.peakNits, frame.b->setup.peakNits);

    timer.time("Output", [&] {
        const gl::Texture& a = encoded(frame.a, encodedA_);
        const gl::Texture& b = frame.b ? encoded(*frame.b, encodedB_) : a;
        path.output.draw(inspect_.draw(frame, {a, b, sourceOfA}),
                         {0, 0, viewport.size.x, viewport.size.y}, unchanged, forBothPeaks,
                         {frame.ui, frame.clearColumns});
    });
}

}  // namespace hdrlab
