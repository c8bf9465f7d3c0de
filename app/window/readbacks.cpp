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
    // An enlarged image goes on behind the panel and the cards.
    const PictureArea area = pictureAreaOf(frame);
    const PictureArea free = sceneAreaOf(frame.viewport);
    const glm::ivec2 first = glm::max(area.corner, free.corner);
    const glm::ivec2 end =
        glm::round(glm::min(area.corner + area.extent, free.corner + free.extent));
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
