// OpenEXR.
#pragma once

#include "renderer/image/read.hpp"
#include "renderer/image/signal.hpp"

namespace hdrlab {

// Starts the library's thread pool, once.
void useAllCoresForExr();

Image decodeExr(ByteView bytes, const ReadOptions& options);

// `signal` must be scRGB.
Bytes encodeExr(const Signal& signal);

}  // namespace hdrlab
