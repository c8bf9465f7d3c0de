// The files of shaders/ and assets/, which are built into the program.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace hdrlab {

// `path` starts at the top of the source tree: "shaders/passes/output.frag".
std::string_view embeddedFile(std::string_view path);

// The files in a folder such as "assets/presets/", without their extensions.
std::vector<std::string> embeddedNames(std::string_view folder);

}  // namespace hdrlab
