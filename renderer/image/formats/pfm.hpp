// Portable float maps.
#pragma once

#include "renderer/image/read.hpp"

namespace hdrlab {

Image decodePfm(ByteView bytes, const ReadOptions& options);

}  // namespace hdrlab
