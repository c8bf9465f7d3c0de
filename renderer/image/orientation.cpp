#include "renderer/image/orientation.hpp"

namespace hdrlab {

Orientation orientationFromExif(ByteView exif) {
    const bool bigEndian = asText(exif).starts_with("MM");
    // Anything past the end reads as 0.
    const auto number = [&](size_t offset, size_t width) {
        size_t value = 0;
        for (size_t i = 0; i < width && offset + width <= exif.size(); ++i) {
            value = value << 8 | exif[offset + (bigEndian ? i : width - 1 - i)];
        }
        return value;
    };
    constexpr size_t kOrientationTag = 0x0112;
    const size_t directory = number(4, 4);
    for (size_t i = 0; i < number(directory, 2); ++i) {
        const size_t entry = directory + 2 + 12 * i;
        if (number(entry, 2) != kOrientationTag) continue;
        const size_t code = number(entry + 8, 2);
        return {.transpose = code >= 5 && code <= 8,
                .mirrorX = code == 2 || code == 3 || code == 6 || code == 7,
                .mirrorY = code == 3 || code == 4 || code == 7 || code == 8};
    }
    return {};
}

Image oriented(Image image, Orientation orientation) {
    const auto [transpose, mirrorX, mirrorY] = orientation;
    if (!transpose && !mirrorX && !mirrorY) return image;
    const glm::ivec2 size = image.pixels.size();
    Grid<glm::vec3> upright(transpose ? glm::ivec2(size.y, size.x) : size);
    for (int y = 0; y < upright.height(); ++y) {
        for (int x = 0; x < upright.width(); ++x) {
            upright.at(mirrorX ? upright.width() - 1 - x : x,
                       mirrorY ? upright.height() - 1 - y : y) =
                transpose ? image.pixels.at(y, x) : image.pixels.at(x, y);
        }
    }
    image.pixels = std::move(upright);
    return image;
}

}  // namespace hdrlab
