// An image that is open for viewing, and where it lands on the screen. No GL.
#pragma once

#include <algorithm>
#include <memory>

#include "renderer/image/read.hpp"
#include "renderer/settings/landmarks.hpp"
#include "renderer/settings/pipeline_setup.hpp"

namespace hdrlab {

struct Picture {
    explicit Picture(Image decoded);

    // As the file has them, which with straight alpha is not as they are shown.
    const Grid<glm::vec3>& filePixels() const {
        return straightPixels.width() > 0 ? straightPixels : image.pixels;
    }

    Alpha alpha;  // Empty if the image is opaque.
    Grid<glm::vec3> straightPixels;
    Image image;  // Over black.
    SourceInfo info;
};

// The area that an image is shown in.
struct Viewport {
    glm::ivec2 size{};
    int coveredLeft = 0;    // Pixels behind the panel, which the image keeps clear of.
    int coveredRight = 0;   // The same behind the column of cards.
    float pixelAspect = 1;  // Of its own pixels. Only a file's can be other than square.
    // Under 1 for a small copy of the view, so that it shows as much of an image.
    float zoomScale = 1;
    // A light meter may be looking, so a meter pattern has no caption and no HUD.
    bool isBare = false;
    int coveredBottom = 0;  // Pixels behind a lesson's caption, or on a phone behind all the UI.
    int sheetHeight = 0;    // The lowest of those, which on a phone hold the panel or the caption.

    // Where the free area starts. In a window too narrow for both, the picture goes behind the
    // panel.
    int left() const { return coveredLeft < size.x * 2 / 3 ? coveredLeft : 0; }
    // In a window too narrow for the cards as well, the picture goes behind those.
    int freeWidth() const {
        return size.x - left() - (coveredRight < (size.x - left()) / 2 ? coveredRight : 0);
    }
    int freeHeight() const { return std::max(size.y - coveredBottom, 1); }
    bool operator==(const Viewport&) const = default;
};

// In screen pixels, from the top left corner.
struct Placement {
    glm::vec2 corner{};
    glm::vec2 zoom{1};  // The two differ if the image's pixels are not square.
    bool operator==(const Placement&) const = default;
};

// Where side B starts, in pixels from the left. A flip is a wipe that is at one end or the other.
float wipePixels(const Settings& settings, const Viewport& viewport);

// Where a landmark is in the sample image, in its pixels.
Spot spotInSample(Landmark landmark, const Image& sample, const Settings& settings);

Placement placeImage(const Image& image, const Viewport& viewport, const Settings& settings);

}  // namespace hdrlab
