// Getting a GLSL file ready to compile.
#pragma once

#include <map>
#include <string>
#include <string_view>

namespace hdrlab::gl {

// Values for a shader's `uniform int` declarations, to be fixed before it is compiled.
using Constants = std::map<std::string, int>;

// A file under shaders/, with a version line, its includes, and its constants filled in.
std::string assembleShader(std::string_view path, const Constants& constants);

}  // namespace hdrlab::gl
