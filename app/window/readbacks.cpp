#include "app/window/readbacks.hpp"

#include <utility>

#include <glm/common.hpp>

namespace hdrlab {

void Readbacks::startScope(const Frame& frame, Renderer& renderer) {
    const Subject subject{frame.a, frame.viewport};
    if (job_ || subject == measured_) return;
    measured_ = subject;

    // The backbuffer as it is before anything is laid over it.
    Frame bare{.a = frame.a, .viewport = frame.viewport};
    bare.a.settings.overlay = Overlay::off;
    bare.a.settings.hud = false;
    // The scene and an enlarged image go on behind the panel, which hides them, and into the
    // cards' column, where they show.
    const PictureArea area = pictureAreaOf(frame);
    const glm::ivec2 first = glm::max(area.corner, glm::vec2(frame.viewport.left(), 0));
    const glm::ivec2 end = frame.a.setup.kind == SourceKind::scene
                               ? frame.viewport.size
                               : glm::ivec2(glm::round(area.corner + area.extent));
    job_.emplace([scopes = scopesOf(frame.a.settings), signal = renderer.encode(bare), first,
                  end]() mutable { return readScopes(scopes, std::move(signal), first, end); },
                 onDone_);
}

bool Readbacks::measure(const Frame& frame, Renderer& renderer, const Backbuffer& surface) {
    readings_.passTimes = renderer.timer().times();
    std::optional<ui::Readings::Pixel> followed;
    if (frame.a.settings.follow) {
        const glm::ivec2 pixel = followedPixel(frame);
        const Renderer::PixelValues values = renderer.readPixel(frame, surface, pixel);
        followed = {pixel, values.source, values.backbuffer,
                    isEncodedForCompositor(frame, surface)};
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
    ++readings_.scopeSerial;
    job_.reset();
    return true;
}

}  // namespace hdrlab
