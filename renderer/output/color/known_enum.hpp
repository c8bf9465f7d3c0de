// Checking an enum that a user of the library has filled in.
#pragma once

#include <stdexcept>

#include <fmt/core.h>

namespace hdrlab {

template <typename Enum>
void requireKnown(const char* what, Enum value, Enum last) {
    if (value >= Enum{} && value <= last) return;
    throw std::invalid_argument(fmt::format("there is no {} {}", what, static_cast<int>(value)));
}

}  // namespace hdrlab
