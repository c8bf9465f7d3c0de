#include "renderer/output/gl/shader_source.hpp"

#include <array>
#include <set>
#include <stdexcept>

#include <fmt/core.h>

namespace hdrlab::gl {
namespace {

std::string literal(bool value) {
    return value ? "true" : "false";
}

std::string literal(int value) {
    return std::to_string(value);
}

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

std::string literal(const glm::mat3& value) {
    std::string text = "mat3(";
    for (int i = 0; i < 9; ++i) text += literal(value[i / 3][i % 3]) + (i < 8 ? ", " : ")");
    return text;
}

std::string literal(const std::vector<glm::vec4>& values) {
    std::string text = glslTypeOf(values) + "(";
    for (const glm::vec4& value : values)
        text += literal(value) + (&value != &values.back() ? ", " : ")");
    return text;
}

// A file with its includes filled in. Those in `seen` are left out, and the others added to it.
std::string withIncludes(ShaderFiles files, std::string_view path, std::set<std::string>& seen,
                         const Substitutes& substitutes) {
    if (!seen.emplace(path).second) return "";
    std::string_view rest = substitutes.contains(path) ? substitutes.at(path) : files(path);
    if (rest.empty()) throw std::logic_error(fmt::format("there is no shader {}", path));

    std::string text;
    while (!rest.empty()) {
        const std::string_view line = rest.substr(0, rest.find('\n'));
        rest.remove_prefix(std::min(line.size() + 1, rest.size()));
        if (const auto included = includedBy(line)) {
            text += withIncludes(files, *included, seen, substitutes);
        } else if (!line.starts_with("#pragma once")) {
            text.append(line).push_back('\n');
        }
    }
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

std::string glslTypeOf(const Value& value) {
    if (const auto* array = std::get_if<std::vector<glm::vec4>>(&value))
        return fmt::format("vec4[{}]", array->size());
    // In the order of Value's alternatives.
    constexpr std::array kNames{"bool", "int", "float", "vec2", "vec3", "vec4", "mat3"};
    return kNames.at(value.index());
}

std::string glslLiteralOf(const Value& value) {
    return std::visit([](const auto& held) { return literal(held); }, value);
}

std::optional<std::string_view> includedBy(std::string_view line) {
    constexpr std::string_view kInclude = "#include \"";
    if (!line.starts_with(kInclude)) return std::nullopt;
    line.remove_prefix(kInclude.size());
    return line.substr(0, line.find('"'));
}

std::string assembleShader(ShaderFiles files, std::string_view path, const Constants& constants,
                           const Substitutes& substitutes) {
    std::set<std::string> seen;
    std::string text = "#version 330 core\n" + withIncludes(files, path, seen, substitutes);
    for (const auto& [name, value] : constants) {
        const std::string type = glslTypeOf(value);
        const std::string declaration = fmt::format("uniform {} {};", type, name);
        const size_t at = text.find(declaration);
        if (at == std::string::npos) {
            throw std::logic_error(fmt::format("{} does not declare {}", path, name));
        }
        text.replace(at, declaration.size(),
                     fmt::format("const {} {} = {};", type, name, glslLiteralOf(value)));
    }
    // Before 4.20, GLSL allows only ASCII, even in comments.
    std::erase_if(text, [](char byte) { return static_cast<unsigned char>(byte) > 127; });
    return text;
}

}  // namespace hdrlab::gl
