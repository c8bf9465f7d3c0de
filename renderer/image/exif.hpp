// What an Exif block says of a picture. It may or may not have the "Exif" at its start.
#pragma once

#include "renderer/image/orientation.hpp"
#include "renderer/support/file.hpp"

namespace hdrlab {

// Upright if it does not say.
Orientation orientationFromExif(ByteView exif);

// Cameras say so with the interoperability index R03, in place of a profile.
bool isAdobeRgbByExif(ByteView exif);

// The headroom of Apple's gain map, in stops, from an iPhone's maker note. Empty if it has none.
std::optional<float> appleHeadroomFromExif(ByteView exif);

}  // namespace hdrlab
