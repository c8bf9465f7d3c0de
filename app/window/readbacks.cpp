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
    glm::ivec2 end = side.setup.kind == SourceKind::scene
                         ? frame.viewport.size
                         : glm::ivec2(glm::round(area.corner + area.extent));
    // A lesson's caption and figure hide what is behind them.
    if (const PictureArea free = sceneAreaOf(frame.viewport); frame.viewport.coveredBottom > 0)
        end = glm::min(end, glm::ivec2(free.corner + free.extent));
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

bool Readbacks::measureMarks(const Frame& frame, Renderer& renderer,
                             std::span<const Mark* const> marks) {
    const std::vector<PlacedMark> placed = placeMarks(marks, frame);
    decltype(marked_) subject;
    if (!placed.empty()) subject = {frame.a, frame.b, frame.viewport, placed};
    if (std::exchange(marked_, subject) == subject) return false;
    std::vector<ui::Readings::MarkedLight> lights;
    for (const PlacedMark& mark : placed) {
        const auto [sent, shown] = renderer.readLight(frame, mark.spot.centre);
        lights.push_back({mark, sent, shown});
    }
    return std::exchange(readings_.marks, lights) != lights;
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
