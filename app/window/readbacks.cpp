#include "app/window/readbacks.hpp"

#include <utility>

#include <glm/common.hpp>

namespace hdrlab {

void Readbacks::startScope(const Frame& frame, Renderer& renderer) {
    const Side& side = measuredSide(frame);
    const Subject subject{side, frame.viewport, scopesOf(frame.a.settings)};
    if (job_ || subject == measured_) return;
    measured_ = subject;
    sideOfJob_ = &side == &frame.a ? SideName::a : SideName::b;

    // The scene and an enlarged image go on behind the panel, which hides them, and into the
    // cards' column, where they show. A meter pattern's average light is that of the whole screen.
    const PictureArea area = pictureAreaOf(side, frame.viewport);
    const int left = showsMeterPattern(side) ? 0 : frame.viewport.left();
    const glm::ivec2 first = glm::max(area.corner, glm::vec2(left, 0));
    const glm::ivec2 end = side.setup.kind == SourceKind::scene
                               ? glm::ivec2(frame.viewport.size.x, frame.viewport.freeHeight())
                               : glm::ivec2(glm::round(area.corner + area.extent));
    job_.emplace(
        [scopes = scopesOf(frame.a.settings), signal = renderer.encodeSide(side, frame.viewport),
         first, end]() mutable { return readScopes(scopes, std::move(signal), first, end); },
        onDone_);
}

bool Readbacks::measure(const Frame& frame, Renderer& renderer, const Backbuffer& surface) {
    readings_.passTimes = renderer.timer().times();
    std::optional<ui::Readings::Pixel> followed;
    if (frame.a.settings.follow) {
        const glm::ivec2 pixel = followedPixel(frame);
        const Renderer::PixelValues values = renderer.readPixel(frame, surface, pixel);
        followed = {pixel, values.source, values.backbuffer, isEncodedForCompositor(frame, surface),
                    values.isUnderUi};
    }
    if (showsScopes(frame.a.settings)) {
        startScope(frame, renderer);
    } else {
        readings_.scope.reset();
        measured_.reset();
    }
    return std::exchange(readings_.followed, followed) != followed;
}

bool Readbacks::collect(bool wait) {
    if (!job_ || (!wait && !job_->isDone())) return false;
    readings_.scope = job_->take();
    readings_.scopeSide = sideOfJob_;
    ++readings_.scopeSerial;
    job_.reset();
    return true;
}

}  // namespace hdrlab
