// From exceptions to the results of <hdrlab/hdrlab.h>.
#pragma once

#include <stdexcept>
#include <string>

#include <hdrlab/hdrlab.h>

namespace hdrlab::c {

// Call it in a catch block. It also keeps the message.
hdrlab_result resultOfException() noexcept;

template <typename Work>
hdrlab_result attempt(Work work) noexcept {
    try {
        work();
        return HDRLAB_OK;
    } catch (...) {
        return resultOfException();
    }
}

template <typename T>
T& given(T* pointer, const char* name) {
    if (pointer == nullptr) throw std::invalid_argument(std::string(name) + " is null");
    return *pointer;
}

// Stores the new handle that make() returns. It is not called if there is nowhere to store it.
template <typename Handle, typename Make>
hdrlab_result create(Handle** result, Make make) noexcept {
    return attempt([&] {
        Handle*& place = given(result, "the place for the new handle");
        // NOLINTNEXTLINE(bugprone-unhandled-exception-at-new): attempt() handles it.
        place = new Handle{make()};
    });
}

}  // namespace hdrlab::c
