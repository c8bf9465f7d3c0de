// Going through the chunks of an EXR file, each of which is a block of rows or a tile.
#pragma once

#include <ImfForward.h>

#include "renderer/image/tags.hpp"

namespace hdrlab {

// Gives the warnings and hashes of deep parts and mipmaps, which are left out. Throws InputError
// for a chunk of the wrong length, which OpenEXR 3.1 would fill up with whatever it read before.
Tags surveyExrChunks(ByteView bytes, const Imf::MultiPartInputFile& file);

bool isDeepPart(const Imf::Header& header);

}  // namespace hdrlab
