// Finding a readable font among the system's.
#pragma once

#include <string>
#include <vector>

namespace hdrlab {

// TrueType or OpenType files. Each is empty if the system has none.
struct FontFiles {
    std::string regular;
    std::string medium;
    std::string monospace;
};

const FontFiles& systemFonts();

struct FontFace {
    std::string file;
    int index = 0;  // A collection has several in one file.
    bool operator<(const FontFace& other) const {
        return file != other.file ? file.compare(other.file) < 0 : index < other.index;
    }
};

// Those that may have a letter which the fonts above lack, with the best first.
std::vector<FontFace> fallbackFontsFor(char32_t letter);

}  // namespace hdrlab
