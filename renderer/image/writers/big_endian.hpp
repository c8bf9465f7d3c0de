// PNG's and JPEG's numbers.
#pragma once

#include <cmath>

#include "renderer/support/file.hpp"

namespace hdrlab {

// Rounds it. A negative number is written in two's complement.
inline void append(Bytes& bytes, int byteCount, double number) {
    const auto value = static_cast<uint32_t>(std::llround(number));
    for (int i = byteCount - 1; i >= 0; --i)
        bytes.push_back(static_cast<uint8_t>(value >> (8 * i)));
}

}  // namespace hdrlab
