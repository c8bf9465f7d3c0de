// AVIF.
#pragma once

#include "renderer/image/read.hpp"

namespace hdrlab {

Image decodeAvif(ByteView bytes, const ReadOptions& options);

}  // namespace hdrlab
