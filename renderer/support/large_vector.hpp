// Vectors of many megabytes.
#pragma once

#include <sys/mman.h>

#include <cstdint>
#include <vector>

namespace hdrlab {

// Asks for huge pages before the memory is first touched. Otherwise page faults take a sixth of the
// time of comparing two 4K images.
template <typename T>
std::vector<T> largeVector(size_t count, T fill = T{}) {
    constexpr size_t kHugePage = size_t{2} << 20;
    std::vector<T> values;
    values.reserve(count);
    if (count * sizeof(T) > 2 * kHugePage) {
        const uintptr_t start =
            (reinterpret_cast<uintptr_t>(values.data()) + kHugePage - 1) / kHugePage * kHugePage;
        madvise(reinterpret_cast<void*>(start), count * sizeof(T) - kHugePage, MADV_HUGEPAGE);
    }
    values.assign(count, fill);
    return values;
}

}  // namespace hdrlab
