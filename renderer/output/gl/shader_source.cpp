#include "renderer/output/gl/shader_source.hpp"

#include <stdexcept>

#include <fmt/core.h>

namespace hdrlab::gl {
namespace {

// The shortest text that reads back as the same float.
std::string literal(float value) {
    const std::string text = fmt::format("{}", value);
    return text.find_first_of(".e") == std::string::npos ? text + ".0" : text;
}

template <int count>
std::string literal(const glm::vec<count, float>& value) {
    std::string text = fmt::format("vec{}(", count);
    for (int i = 0; i < count; ++i) text += literal(value[i]) + (i + 1 < count ? ", " : ")");
    return text;
}

}  // namespace

std::string_view libraryShader(std::string_view path) {
    static const std::map<std::string_view, std::string_view> all{
#include "library_shaders.inc"
    };
    const auto file = all.find(path);
    return file != all.end() ? file->second : "";
}

Constant::Constant(bool value) : type("bool"), text(value ? "true" : "false") {}
Constant::Constant(int value) : type("int"), text(std::to_string(value)) {}
Constant::Constant(float value) : type("float"), text(literal(value)) {}
Constant::Constant(const glm::vec2& value) : type("vec2"), text(literal(value)) {}
Constant::Constant(const glm::vec3& value) : type("vec3"), text(literal(value)) {}
Constant::Constant(const glm::vec4& value) : type("vec4"), text(literal(value)) {}

Constant::Constant(const glm::mat3& value) : type("mat3"), text("mat3(1.0)") {
    if (value == glm::mat3(1)) return;
    text = fmt::format("mat3(\n        {},\n        {},\n        {})", literal(value[0]),
                       literal(value[1]), literal(value[2]));
}

Constant::Constant(const std::vector<glm::vec4>& values)
    : type(fmt::format("vec4[{}]", values.size())), text(type + "(") {
    for (const glm::vec4& value : values)
        text += literal(value) + (&value != &values.back() ? ", " : ")");
}

std::string assignment(std::string_view field, const Constant& value) {
    return fmt::format("    p.{} = {};\n", field, value.text);
}

std::string withIncludes(ShaderFiles files, std::string_view path, std::set<std::string>& seen,
                         const Substitutes& substitutes) {
    if (!seen.emplace(path).second) return "";
    std::string_view rest = substitutes.contains(path) ? substitutes.at(path) : files(path);
    if (rest.empty()) throw std::logic_error(fmt::format("there is no shader {}", path));

    constexpr std::string_view kInclude = "#include \"";
    std::string text;
    while (!rest.empty()) {
        const std::string_view line = rest.substr(0, rest.find('\n'));
        rest.remove_prefix(std::min(line.size() + 1, rest.size()));
        if (line.starts_with(kInclude)) {
            const std::string_view name = line.substr(kInclude.size());
            text += withIncludes(files, name.substr(0, name.find('"')), seen, substitutes);
        } else if (!line.starts_with("#pragma once")) {
            text.append(line).push_back('\n');
        }
    }
    return text;
}

std::string assembleShader(ShaderFiles files, std::string_view path, const Constants& constants,
                           const Substitutes& substitutes) {
    std::set<std::string> seen;
    std::string text = "#version 330 core\n" + withIncludes(files, path, seen, substitutes);
    for (const auto& [name, value] : constants) {
        const std::string declaration = fmt::format("uniform {} {};", value.type, name);
        const size_t at = text.find(declaration);
        if (at == std::string::npos) {
            throw std::logic_error(fmt::format("{} does not declare {}", path, name));
        }
        text.replace(at, declaration.size(),
                     fmt::format("const {} {} = {};", value.type, name, value.text));
    }
    return text;
}

}  // namespace hdrlab::gl
