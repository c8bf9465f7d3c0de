// Getting a GLSL file ready to compile.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

#include <glm/mat3x3.hpp>
#include <glm/vec2.hpp>
#include <glm/vec4.hpp>

namespace hdrlab::gl {

// A value as GLSL text.
struct Constant {
    Constant(int value);
    Constant(const glm::vec2& value);
    Constant(const glm::vec3& value);
    Constant(const glm::mat3& value);
    Constant(const std::vector<glm::vec4>& values);
    bool operator==(const Constant&) const = default;

    std::string type;
    std::string arguments;
};

// Values for some of a shader's uniforms, to be fixed before it is compiled.
using Constants = std::map<std::string, Constant>;

// A file under shaders/, with a version line, its includes, and its constants filled in.
std::string assembleShader(std::string_view path, const Constants& constants);

}  // namespace hdrlab::gl
