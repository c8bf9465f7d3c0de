// Vectors of many megabytes.
#pragma once

#include <cstdint>
#include <vector>

#include "renderer/support/system.hpp"

namespace hdrlab {

// Asks for huge pages before the memory is first touched. Otherwise page faults take a sixth of the
// time of comparing two 4K images.
template <typename T>
std::vector<T> largeVector(size_t count, T fill = T{}) {
    std::vector<T> values;
    values.reserve(count);
    preferLargePages(values.data(), count * sizeof(T));
    values.assign(count, fill);
    return values;
}

}  // namespace hdrlab
