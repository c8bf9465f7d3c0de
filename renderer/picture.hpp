// An image that is open for viewing, and where it lands on the screen. No GL.
#pragma once

#include <memory>

#include "renderer/image/read.hpp"
#include "renderer/pipeline_setup.hpp"

namespace hdrlab {

struct Picture {
    explicit Picture(Image decoded);

    Image image;
    SourceInfo info;
};

ReadOptions readOptionsOf(const Settings& settings);

// Reads the settings' image. Returns null if they name none, which means the scene.
std::shared_ptr<const Picture> openPicture(const Settings& settings);

// Null means the scene.
SourceInfo sourceInfoOf(const Picture* picture);

// The area that an image is shown in.
struct Viewport {
    glm::ivec2 size{};
    int coveredLeft = 0;  // Pixels behind the panel, which the image keeps clear of.
};

// In screen pixels, from the top left corner.
struct Placement {
    glm::vec2 corner{};
    float zoom = 1;
    bool operator==(const Placement&) const = default;
};

Placement placeImage(glm::ivec2 imageSize, const Viewport& viewport, const Settings& settings);

}  // namespace hdrlab
