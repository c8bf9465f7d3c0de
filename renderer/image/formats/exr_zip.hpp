// Speed-up: EXR's usual compression, unpacked with libdeflate. OpenEXR 3.1 uses zlib, which takes
// nearly three times as long.
#pragma once

#include "renderer/image/formats/exr_pixels.hpp"

namespace hdrlab {

// Rows and not tiles, ZIP or ZIPS, and no subsampled channel.
bool isPlainZip(const Imf::Header& header);

// Each of `batch` has the size of the data window. Throws InputError if a block is damaged.
void readPlainZip(Imf::InputPart& part, std::span<ExrPixels> batch, const ReadOptions& options);

}  // namespace hdrlab
