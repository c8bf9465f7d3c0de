// What a DDS file holds besides its first picture.
#pragma once

#include "renderer/image/read.hpp"

namespace hdrlab {

// A volume's slices as they are stored, each below the one before. Empty for any other file.
// Throws InputError with the cause, and for a volume that is not a cube.
std::optional<Grid<glm::vec3>> slicesOfDdsVolume(ByteView bytes);

}  // namespace hdrlab
