#include "renderer/gl/shader_source.hpp"

#include <stdexcept>

#include <fmt/core.h>

#include "renderer/embedded.hpp"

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

}  // namespace

std::string assembleShader(std::string_view path, const Constants& constants) {
    std::string text = "#version 330 core\n" + withIncludes(path);
    for (const auto& [name, value] : constants) {
        const std::string declaration = fmt::format("uniform int {};", name);
        const size_t at = text.find(declaration);
        if (at == std::string::npos) {
            throw std::logic_error(fmt::format("{} does not declare {}", path, name));
        }
        text.replace(at, declaration.size(), fmt::format("const int {} = {};", name, value));
    }
    return text;
}

}  // namespace hdrlab::gl
