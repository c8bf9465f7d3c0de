// Matching the words of a command line to flags.
#pragma once

#include "app/cli/parser/flag.hpp"

namespace hdrlab {

// Hands each flag its value, in the order of `flags`. Throws InputError naming the flag and the
// cause. One about the line's shape points to the help of `invocation`, such as "hdrlab render".
void readArguments(const Flags& flags, std::vector<std::string> arguments,
                   const std::string& invocation);

}  // namespace hdrlab
