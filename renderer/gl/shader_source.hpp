// The GLSL files of shaders/, which are embedded at build time.
#pragma once

#include <map>
#include <string>
#include <string_view>

namespace hdrlab::gl {

// Values for a shader's `uniform int` declarations, to be fixed before it is compiled.
using Constants = std::map<std::string, int>;

// The file at `path` under shaders/, as written.
std::string_view embeddedShader(std::string_view path);

// The file ready to compile: with a version line, its includes, and its constants filled in.
std::string assembleShader(std::string_view path, const Constants& constants);

}  // namespace hdrlab::gl
