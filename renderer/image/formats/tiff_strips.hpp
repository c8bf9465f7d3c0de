// libtiff stops unpacking a strip or a tile once it has enough bytes. These go on to its end.
#pragma once

#include "renderer/support/file.hpp"

namespace hdrlab {

// Whether it fails to unpack or fails its Adler-32. `size` is that of a whole strip.
bool isDamagedDeflate(ByteView packed, size_t size);

// LZW has no checksum, but a wrong code often stands for another number of bytes.
bool isDamagedLzw(ByteView packed, size_t rowBytes);

}  // namespace hdrlab
