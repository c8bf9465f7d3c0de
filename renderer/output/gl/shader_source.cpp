#include "renderer/output/gl/shader_source.hpp"

#include <stdexcept>

#include <fmt/format.h>

#include "renderer/support/embedded.hpp"

namespace hdrlab::gl {
namespace {

std::string withIncludes(std::string_view path) {
    constexpr std::string_view directive = "#include \"";
    std::string text(embeddedFile("shaders/" + std::string(path)));
    for (size_t at = 0; (at = text.find(directive, at)) != std::string::npos;) {
        const size_t nameStart = at + directive.size();
        const size_t nameEnd = text.find('"', nameStart);
        text.replace(at, nameEnd + 1 - at,
                     withIncludes(text.substr(nameStart, nameEnd - nameStart)));
    }
    return text;
}

std::string listOf(const float* first, size_t count) {
    return fmt::format("{:.9e}", fmt::join(first, first + count, ", "));
}

}  // namespace

Constant::Constant(int value) : type("int"), arguments(std::to_string(value)) {}
Constant::Constant(const glm::vec2& value) : type("vec2"), arguments(listOf(&value.x, 2)) {}
Constant::Constant(const glm::vec3& value) : type("vec3"), arguments(listOf(&value.x, 3)) {}
Constant::Constant(const glm::mat3& value) : type("mat3"), arguments(listOf(&value[0].x, 9)) {}

Constant::Constant(const std::vector<glm::vec4>& values)
    : type(fmt::format("vec4[{}]", values.size())) {
    for (const glm::vec4& value : values)
        arguments += fmt::format("{}vec4({})", arguments.empty() ? "" : ", ", listOf(&value.x, 4));
}

std::string assembleShader(std::string_view path, const Constants& constants) {
    std::string text = "#version 330 core\n" + withIncludes(path);
    for (const auto& [name, value] : constants) {
        const std::string declaration = fmt::format("uniform {} {};", value.type, name);
        const size_t at = text.find(declaration);
        if (at == std::string::npos) {
            throw std::logic_error(fmt::format("{} does not declare {}", path, name));
        }
        text.replace(at, declaration.size(),
                     fmt::format("const {0} {1} = {0}({2});", value.type, name, value.arguments));
    }
    return text;
}

}  // namespace hdrlab::gl
