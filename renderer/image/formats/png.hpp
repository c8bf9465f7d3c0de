// PNG, with the HDR chunks of its third edition.
#pragma once

#include "renderer/image/read.hpp"
#include "renderer/image/signal.hpp"

namespace hdrlab {

Image decodePng(ByteView bytes, const ReadOptions& options);

// `signal` must not be scRGB. 10-bit codes are stretched to 16 bits, and sBIT says so.
Bytes encodePng(const Signal& signal);

}  // namespace hdrlab
