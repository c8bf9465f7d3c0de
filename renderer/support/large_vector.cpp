#include "renderer/support/large_vector.hpp"

#ifdef __linux__
#include <sys/mman.h>
#endif

#include <cstdint>

namespace hdrlab {

void preferLargePages([[maybe_unused]] void* memory, [[maybe_unused]] size_t bytes) {
#ifdef __linux__
    constexpr size_t kHugePage = size_t{2} << 20;
    if (bytes <= 2 * kHugePage) return;
    const uintptr_t start =
        (reinterpret_cast<uintptr_t>(memory) + kHugePage - 1) / kHugePage * kHugePage;
    madvise(reinterpret_cast<void*>(start), bytes - kHugePage, MADV_HUGEPAGE);
#endif
}

}  // namespace hdrlab
