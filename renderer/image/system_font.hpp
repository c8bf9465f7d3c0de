// Finding a readable font among the system's.
#pragma once

#include <string>

namespace hdrlab {

// TrueType or OpenType files. Both are empty if the system has none.
struct FontFiles {
    std::string regular;
    std::string medium;
};

const FontFiles& systemFonts();

}  // namespace hdrlab
