// Vectors of many megabytes.
#pragma once

#include <memory>
#include <vector>

namespace hdrlab {

// Asks for large pages for memory that has not been touched yet. It is only a hint.
void preferLargePages(void* memory, size_t bytes);

// Leaves new values unset, and asks for huge pages before the memory is first touched. Otherwise
// filling and page faults take a quarter of the time of comparing two 4K images.
template <typename T>
struct LargeAllocator {
    using value_type = T;

    LargeAllocator() = default;
    template <typename Other>
    LargeAllocator(const LargeAllocator<Other>& /*other*/) {}

    T* allocate(size_t count) {
        T* memory = std::allocator<T>().allocate(count);
        preferLargePages(memory, count * sizeof(T));
        return memory;
    }
    void deallocate(T* memory, size_t count) { std::allocator<T>().deallocate(memory, count); }
    void construct(T* place) { ::new (static_cast<void*>(place)) T; }

    bool operator==(const LargeAllocator&) const = default;
};

template <typename T>
using LargeVector = std::vector<T, LargeAllocator<T>>;

}  // namespace hdrlab
