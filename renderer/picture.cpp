#include "renderer/picture.hpp"

#include <algorithm>

#include <glm/common.hpp>

#include "renderer/scene/scene_info.hpp"

namespace hdrlab {

Picture::Picture(Image decoded)
    : image(std::move(decoded)),
      info{.isImage = true, .space = image.space, .largestChannels = largestChannels(image)} {}

ReadOptions readOptionsOf(const Settings& settings) {
    return {.transfer = settings.inputTransfer, .primaries = settings.inputPrimaries};
}

std::shared_ptr<const Picture> openPicture(const Settings& settings) {
    if (settings.image.empty()) return nullptr;
    return std::make_shared<const Picture>(readImage(settings.image, readOptionsOf(settings)));
}

SourceInfo sourceInfoOf(const Picture* picture) {
    if (picture != nullptr) return picture->info;
    return {.space = {.primaries = kScenePrimaries},
            .largestChannels = {kScenePeak, kScenePeak, kScenePeak}};
}

Placement placeImage(glm::ivec2 imageSize, const Viewport& viewport, const Settings& settings) {
    // In a window too narrow for both, the image goes behind the panel.
    const int left = viewport.coveredLeft < viewport.size.x * 2 / 3 ? viewport.coveredLeft : 0;
    const glm::vec2 free(viewport.size.x - left, viewport.size.y);
    const glm::vec2 fit = free / glm::vec2(imageSize);
    const float zoom = settings.zoom.value_or(std::min(fit.x, fit.y));

    const glm::vec2 centre = glm::vec2(left, 0) + free / 2.0f;
    const glm::vec2 lookedAt =
        glm::vec2(imageSize) / 2.0f + glm::vec2(settings.panXPixels, settings.panYPixels);
    // A whole-pixel corner keeps the image sharp at a zoom of 1.
    return {.corner = glm::round(centre - lookedAt * zoom), .zoom = zoom};
}

}  // namespace hdrlab
