// Finding a readable font among the system's.
#pragma once

#include <string>

namespace hdrlab {

// TrueType or OpenType files. Each is empty if the system has none.
struct FontFiles {
    std::string regular;
    std::string medium;
    std::string monospace;
};

const FontFiles& systemFonts();

}  // namespace hdrlab
