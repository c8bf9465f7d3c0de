// JPEG, with its ICC profile and Exif orientation.
#pragma once

#include "renderer/image/read.hpp"

namespace hdrlab {

Image decodeJpeg(ByteView bytes, const ReadOptions& options);

}  // namespace hdrlab
