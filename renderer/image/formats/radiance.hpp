// Radiance .hdr files. Read here because stb_image takes a truncated file for a whole one and
// ignores EXPOSURE.
#pragma once

#include "renderer/image/read.hpp"

namespace hdrlab {

Image decodeRadiance(ByteView bytes, const ReadOptions& options);

}  // namespace hdrlab
