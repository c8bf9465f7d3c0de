// The program's shaders, which may include the library's.
#pragma once

#include "renderer/output/gl/shader_source.hpp"
#include "renderer/support/embedded.hpp"

namespace hdrlab {

// A gl::ShaderFiles. `path` starts under shaders/.
inline std::string_view shaderFile(std::string_view path) {
    const std::string_view text = gl::libraryShader(path);
    return text.empty() ? embeddedFile("shaders/" + std::string(path)) : text;
}

}  // namespace hdrlab
