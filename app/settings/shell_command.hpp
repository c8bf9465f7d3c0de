// Command lines for people to paste.
#pragma once

#include "renderer/settings/frame.hpp"

namespace hdrlab {

// One word for a POSIX shell, or on Windows for cmd and PowerShell, whatever is in it.
std::string shellWord(std::string_view text);

// If the first argument is --escaped, takes that off and undoes the escapes in the other words.
std::vector<std::string> unescaped(std::vector<std::string> arguments);

// A command that starts this program with these arguments. It has no control codes.
std::string commandLineOf(const std::vector<std::string>& arguments);

// " --flag value" for each setting that is not at its default.
std::string flagsOf(const Settings& settings);

// A `render` command, which remembered settings cannot affect.
std::string renderCommandOf(const Frame& frame);

}  // namespace hdrlab
