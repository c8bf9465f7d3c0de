#include "renderer/image/orientation.hpp"

#include <memory>

#include <libexif/exif-data.h>

namespace hdrlab {

Orientation orientationFromExif(ByteView exif) {
    const std::unique_ptr<ExifData, void (*)(ExifData*)> data(
        exif_data_new_from_data(exif.data(), static_cast<unsigned>(exif.size())), exif_data_unref);
    const ExifEntry* entry =
        data ? exif_content_get_entry(data->ifd[EXIF_IFD_0], EXIF_TAG_ORIENTATION) : nullptr;
    if (entry == nullptr || entry->size < 2) return {};
    const int code = exif_get_short(entry->data, exif_data_get_byte_order(data.get()));
    return {.transpose = code >= 5 && code <= 8,
            .mirrorX = code == 2 || code == 3 || code == 6 || code == 7,
            .mirrorY = code == 3 || code == 4 || code == 7 || code == 8};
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
