// Getting a GLSL file ready to compile.
#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include <glm/mat3x3.hpp>
#include <glm/vec2.hpp>
#include <glm/vec4.hpp>

namespace hdrlab::gl {

// Gives the text of a file under shaders/, or nothing if there is no such file.
using ShaderFiles = std::string_view (*)(std::string_view path);

// The library's own, which are built into it.
std::string_view libraryShader(std::string_view path);

using Value = std::variant<bool, int, float, glm::vec2, glm::vec3, glm::vec4, glm::mat3,
                           std::vector<glm::vec4>>;

// A specialisation constant: a value that is fixed before a shader is compiled.
struct Constant {
    std::string_view name;  // Not copied, so it should be a literal.
    Value value;
    bool operator==(const Constant&) const = default;
};
using Constants = std::vector<Constant>;

std::string glslTypeOf(const Value& value);
std::string glslLiteralOf(const Value& value);

// The path in a line such as #include "color/pq.glsl".
std::optional<std::string_view> includedBy(std::string_view line);

// Text that takes the place of some files, by their paths.
using Substitutes = std::map<std::string_view, std::string>;

// A file with a version line, its includes, and its constants filled in.
std::string assembleShader(ShaderFiles files, std::string_view path, const Constants& constants,
                           const Substitutes& substitutes = {});

}  // namespace hdrlab::gl
