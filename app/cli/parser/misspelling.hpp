// Guessing which command or flag was meant.
#pragma once

#include <span>
#include <string>
#include <string_view>

namespace hdrlab {

// "; did you mean render?", or nothing if no name is much like what was typed.
std::string didYouMean(std::string_view typed, std::span<const std::string_view> names);

}  // namespace hdrlab
