// Respelling the shaders, which are GLSL 3.30, as WebGL2's GLSL ES 3.00.
#pragma once

#include <string>

namespace hdrlab::gl {

// Takes a program's two shaders as assembleShader() gives them.
void respellForEs(std::string& vertex, std::string& fragment);

}  // namespace hdrlab::gl
