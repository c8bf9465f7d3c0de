// Matching the words of a command line to flags.
#pragma once

#include "app/cli/parser/command_table.hpp"

namespace hdrlab {

// Hands each of a command's flags its value, in the order of `flags`. Throws InputError naming the
// flag and the cause.
void readArguments(const CommandSpec& command, const Flags& flags,
                   std::vector<std::string> arguments);

}  // namespace hdrlab
