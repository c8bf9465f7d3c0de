// Turning a picture upright.
#pragma once

#include "renderer/image/image.hpp"
#include "renderer/support/file.hpp"

namespace hdrlab {

// Applied in this order.
struct Orientation {
    bool transpose = false;
    bool mirrorX = false;  // Left and right change places.
    bool mirrorY = false;
};

// From an Exif block, which starts with "Exif". Upright if it does not say.
Orientation orientationFromExif(ByteView exif);

Image oriented(Image image, Orientation orientation);

}  // namespace hdrlab
