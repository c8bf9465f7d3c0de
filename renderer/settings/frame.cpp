#include "renderer/settings/frame.hpp"

#include <glm/common.hpp>

namespace hdrlab {

std::optional<ToneGrid> toneGridOf(const Side& side, const Viewport& viewport) {
    if (!side.settings.allToneMappers || side.setup.kind == SourceKind::pattern)
        return std::nullopt;
    if (!side.picture) return ToneGrid(viewport, 16.0f / 9);
    const glm::vec2 size = side.picture->image.pixels.size();
    return ToneGrid(viewport, glm::clamp(size.x / size.y * side.picture->image.pixelAspect /
                                             viewport.pixelAspect,
                                         0.5f, 2.0f));
}

Viewport sourceViewportOf(const Side& side, const Viewport& viewport) {
    const std::optional<ToneGrid> grid = toneGridOf(side, viewport);
    return grid ? grid->tile() : viewport;
}

PictureArea sceneAreaOf(const Viewport& viewport) {
    return {{viewport.left(), 0}, {viewport.freeWidth(), viewport.freeHeight()}};
}

PictureArea pictureAreaOf(const Side& side, const Viewport& viewport) {
    if (showsMeterPattern(side)) return {{0, 0}, {viewport.size.x, viewport.freeHeight()}};
    if (!side.picture) return sceneAreaOf(viewport);
    const Placement placement = placeImage(side.picture->image, viewport, side.settings);
    return {placement.corner, glm::vec2(side.picture->image.pixels.size()) * placement.zoom};
}

Rect pictureRectOf(const Side& side, const Viewport& viewport) {
    const glm::ivec2 size = viewport.size;
    if (!side.picture) return {0, 0, size.x, size.y};
    const PictureArea area = pictureAreaOf(side, viewport);
    const glm::ivec2 first = glm::clamp(area.corner, glm::vec2(0), glm::vec2(size));
    const glm::ivec2 end =
        glm::clamp(glm::round(area.corner + area.extent), glm::vec2(0), glm::vec2(size));
    return {first.x, size.y - end.y, end.x - first.x, end.y - first.y};
}

glm::ivec2 imagePixelAt(const Frame& frame, glm::ivec2 pixel) {
    const Side& side = sideAt(frame, pixel.x);
    if (!side.picture) return pixel;
    const Placement image = placeImage(side.picture->image, frame.viewport, side.settings);
    return glm::floor((glm::vec2(pixel) + 0.5f - image.corner) / image.zoom);
}

PictureArea followAreaOf(const Frame& frame) {
    const PictureArea area = pictureAreaOf(frame.a, frame.viewport);
    if (frame.a.setup.kind != SourceKind::scene) return area;
    // The camera fits this shape into an area, down to a quarter of its height.
    static constexpr glm::vec2 kShape(16.0f / 9, 1);
    const auto heightIn = [&](glm::vec2 size) {
        return glm::clamp(size.x / kShape.x, size.y / 4, size.y);
    };
    // Otherwise it is what the whole window would show, with no panel and no cards.
    const glm::vec2 whole = frame.viewport.size;
    const glm::vec2 extent =
        heightIn(area.extent) * (frame.a.settings.followsSet ? kShape : whole / heightIn(whole));
    return {area.corner + (area.extent - extent) / 2.0f, extent};
}

glm::ivec2 followedPixel(const Frame& frame) {
    const PictureArea area = followAreaOf(frame);
    const glm::vec2 point =
        area.corner + area.extent * glm::vec2(frame.a.settings.followX, frame.a.settings.followY);
    return glm::clamp(glm::ivec2(point), glm::ivec2(0), frame.viewport.size - 1);
}

Magnifier magnifierOf(const Frame& frame) {
    const glm::vec2 free = sceneAreaOf(frame.viewport).extent;
    return {glm::max(followedPixel(frame), 1), free * glm::vec2(0.3f, 0.32f), 8};
}

}  // namespace hdrlab
