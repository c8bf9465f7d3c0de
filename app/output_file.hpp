// Matching a mode to the file that it is saved in.
#pragma once

#include "renderer/settings.hpp"

namespace hdrlab {

// Returns `mode`, or if that is auto the usual one for the extension. Throws InputError, naming
// `flag`, if such a file cannot hold it.
Mode modeForFile(std::optional<Mode> mode, const std::string& path, std::string_view flag);

}  // namespace hdrlab
