#include "renderer/settings/tone_grid.hpp"

#include <glm/common.hpp>

namespace hdrlab {

ToneGrid::ToneGrid(const Viewport& viewport, float aspect)
    : captionHeight_(std::min(viewport.size.x / 50, viewport.size.y / 28)),
      gap_(captionHeight_ / 4),
      tile_{.size = {1, 1}, .pixelAspect = viewport.pixelAspect} {
    const int count = kToneMappers.size();
    const glm::ivec2 room(viewport.size.x - viewport.left(), viewport.freeHeight());
    const auto cellsWith = [&](int columns) {
        return glm::ivec2(columns, (count + columns - 1) / columns);
    };
    for (int columns = 1; columns <= count; ++columns) {
        const glm::vec2 most =
            (room - gap_) / cellsWith(columns) - gap_ - glm::ivec2(0, captionHeight_);
        const glm::ivec2 size = glm::min(most, glm::vec2(most.y * aspect, most.x / aspect));
        if (size.x <= tile_.size.x || size.y < 1) continue;
        tile_.size = size;
        columns_ = columns;
    }
    const glm::vec2 share = glm::vec2(tile_.size) / glm::vec2(glm::max(room, 1));
    tile_.zoomScale = std::max(share.x, share.y);
    corner_ = glm::ivec2(viewport.left(), 0) +
              (room + gap_ - cellsWith(columns_) * (cellSize() + gap_)) / 2;
}

glm::ivec2 ToneGrid::cornerOf(ToneMapper mapper) const {
    const int index = static_cast<int>(mapper);
    return corner_ + glm::ivec2(index % columns_, index / columns_) * (cellSize() + gap_);
}

std::optional<ToneMapper> ToneGrid::mapperAt(glm::ivec2 pixel) const {
    for (const ToneMapperInfo& mapper : kToneMappers) {
        const glm::ivec2 within = pixel - cornerOf(mapper.id);
        if (within == glm::clamp(within, glm::ivec2(0), cellSize() - 1)) return mapper.id;
    }
    return std::nullopt;
}

}  // namespace hdrlab
