#include "renderer/settings/picture.hpp"

#include <algorithm>

#include <glm/common.hpp>

#include "renderer/image/gain_map.hpp"

namespace hdrlab {

Picture::Picture(Image decoded)
    : alpha(decoded.alpha.isEverywhere(1) ? Alpha() : decoded.alpha),
      straightPixels(alpha.exists() && alpha.kind == Alpha::Kind::straight ? decoded.pixels
                                                                           : Grid<glm::vec3>()),
      image(flattened(std::move(decoded))),
      info{.kind = SourceKind::image,
           .space = image.space,
           .largestChannels = largestChannels(image)} {
    if (image.gainMap)
        info.gain = {image.gainMap->headrooms,
                     largestChannels({pixelsWithGain(image, 1), image.space})};
}

float wipePixels(const Settings& settings, const Viewport& viewport) {
    if (settings.split == Split::flip)
        return settings.side == SideName::b ? 0 : static_cast<float>(viewport.size.x);
    return glm::round(static_cast<float>(viewport.left()) +
                      static_cast<float>(viewport.freeWidth()) * settings.wipe);
}

Spot spotInSample(Landmark landmark, const Image& sample, const Settings& settings) {
    const glm::vec2 half = glm::vec2(sample.pixels.size()) / 2.0f;
    const Spot spot = spotOf(landmark, orbitOf(settings));
    const float pixels = half.y / tanHalfHeightAt(half.x / half.y);
    return {half + spot.centre * pixels, spot.radius * pixels};
}

Placement placeImage(const Image& image, const Viewport& viewport, const Settings& settings) {
    const int left = viewport.left();
    const glm::vec2 size = image.pixels.size();
    const glm::vec2 stretch(image.pixelAspect / viewport.pixelAspect, 1);
    const glm::vec2 free(viewport.freeWidth(), viewport.freeHeight());
    const bool isSample = settings.image == kSampleImage && settings.versusImage.empty();
    const glm::vec2 fit = free / (size * stretch) * (isSample ? settings.cameraZoom : 1);
    const glm::vec2 zoom =
        (settings.zoom ? *settings.zoom * viewport.zoomScale : std::min(fit.x, fit.y)) * stretch;

    const glm::vec2 centre = glm::vec2(left, 0) + free / 2.0f;
    const glm::vec2 lookedAt =
        (isSample ? spotInSample(settings.lookAt, image, settings).centre : size / 2.0f) +
        glm::vec2(settings.panXPixels, settings.panYPixels);
    // A whole-pixel corner keeps the image sharp at a zoom of 1.
    return {.corner = glm::round(centre - lookedAt * zoom), .zoom = zoom};
}

}  // namespace hdrlab
