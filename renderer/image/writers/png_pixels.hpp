// Filtering and compressing a PNG's pixels on all cores.
#pragma once

#include "renderer/image/signal.hpp"
#include "renderer/support/file.hpp"

namespace hdrlab {

// The pieces, joined in order, are one zlib stream. They do not depend on the number of cores.
std::vector<Bytes> compressPngPixels(const Signal& signal);

}  // namespace hdrlab
