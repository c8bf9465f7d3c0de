// Spelling GLSL's expressions for HLSL, and laying out either. It handles only what shaders/ uses.
#pragma once

#include <string>
#include <string_view>

namespace hdrlab {

enum class Language { glsl, hlsl };

// `glsl` has one statement on each line, however long.
std::string spelledIn(Language language, const std::string& glsl);

}  // namespace hdrlab
