// Everything that one frame is drawn from. No GL calls.
#pragma once

#include "renderer/settings/tone_grid.hpp"

namespace hdrlab {

namespace gl {
class Texture;
}

// One picture, and how it is encoded.
struct Side {
    Settings settings;
    PipelineSetup setup;
    std::shared_ptr<const Picture> picture;  // Null for the scene.
    bool operator==(const Side&) const = default;
};

inline bool showsMeterPattern(const Side& side) {
    return side.setup.kind == SourceKind::pattern && isMeterPattern(side.settings.pattern);
}

struct Frame {
    Side a;
    std::optional<Side> b;  // What A is compared with, in a split view.
    Viewport viewport;
    Settings asked;  // What it was planned from, before a mistake or a bypass changed side A's.
    DisplayLevels levels;             // What `auto` meant in those.
    const gl::Texture* ui = nullptr;  // Premultiplied sRGB, of the viewport's size.
    // The columns from x up to y have no UI in them, so they can skip the blending.
    glm::ivec2 clearColumns{};
};

// Empty unless it shows every tone mapper at once.
std::optional<ToneGrid> toneGridOf(const Side& side, const Viewport& viewport);

// What the side's source is drawn for: the viewport, or one tile of the tone mappers' grid.
Viewport sourceViewportOf(const Side& side, const Viewport& viewport);

// Where a picture lies, in pixels from the top left. An image may reach beyond the viewport.
struct PictureArea {
    glm::vec2 corner;
    glm::vec2 extent;
    bool operator==(const PictureArea&) const = default;
};

// The set is composed for this area, and the scene goes on around it.
PictureArea sceneAreaOf(const Viewport& viewport);
PictureArea pictureAreaOf(const Side& side, const Viewport& viewport);
// The pixels of the viewport that are not letterbox, from the bottom left as GL counts them.
Rect pictureRectOf(const Side& side, const Viewport& viewport);

// The side that a column of the viewport shows.
inline const Side& sideAt(const Frame& frame, int x) {
    const bool isB = frame.b && frame.a.settings.split != Split::difference &&
                     static_cast<float>(x) >= wipePixels(frame.a.settings, frame.viewport);
    return isB ? *frame.b : frame.a;
}

// The side that the scopes read.
inline const Side& measuredSide(const Frame& frame) {
    return frame.b && frame.a.settings.side == SideName::b ? *frame.b : frame.a;
}

// A pixel of the viewport as its side's image counts it. The scene's are the viewport's own.
glm::ivec2 imagePixelAt(const Frame& frame, glm::ivec2 pixel);

// The difference view has no light to mark.
inline Overlay overlayOf(const Frame& frame) {
    return frame.b && frame.a.settings.split == Split::difference ? Overlay::off
                                                                  : frame.a.settings.overlay;
}

// What the followed pixel is a share of. For the scene that is the set's 16:9 frame, so that the
// pixel stays on the same thing when a card opens or the window changes shape.
PictureArea followAreaOf(const Frame& frame);

// The pixel that the settings ask to follow.
glm::ivec2 followedPixel(const Frame& frame);

// In pixels from the top left. Its centre is the followed pixel.
struct Magnifier {
    static constexpr float kContrast = 64;  // A 10-bit PQ code becomes 16 of the screen's 255.

    glm::ivec2 centre;
    glm::ivec2 halfSize;
    int zoom;
};
Magnifier magnifierOf(const Frame& frame);

}  // namespace hdrlab
