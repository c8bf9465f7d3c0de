// The source of the colour maths, piece by piece, for showing and for exporting.
#pragma once

#include <string>
#include <vector>

namespace hdrlab {

// One function, constant or struct of shaders/color/, with the comment above it.
struct Declaration {
    std::string name;
    std::string file;
    std::string text;
};

// In the order that they are compiled in. A function's overloads share a name.
const std::vector<Declaration>& colorDeclarations();

// All of this name. Throws std::logic_error if there is none.
std::string sourceOf(std::string_view name);

// Whether `code` has `name` as a whole word, outside its comments.
bool mentions(std::string_view code, std::string_view name);

}  // namespace hdrlab
