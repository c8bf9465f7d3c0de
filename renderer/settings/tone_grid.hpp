// Where each tone mapper's picture lies in the view that shows them all. No GL.
#pragma once

#include "renderer/settings/picture.hpp"

namespace hdrlab {

// In pixels from the top left. A cell is a picture with its caption below.
class ToneGrid {
public:
    // `aspect` is the width over the height that the pictures should have.
    ToneGrid(const Viewport& viewport, float aspect);

    // What each picture is drawn for.
    const Viewport& tile() const { return tile_; }
    int captionHeight() const { return captionHeight_; }
    glm::ivec2 cellSize() const { return tile_.size + glm::ivec2(0, captionHeight_); }
    glm::ivec2 cornerOf(ToneMapper mapper) const;
    std::optional<ToneMapper> mapperAt(glm::ivec2 pixel) const;

private:
    int captionHeight_;
    int gap_;
    int columns_ = 1;
    Viewport tile_;
    glm::ivec2 corner_{};
};

}  // namespace hdrlab
