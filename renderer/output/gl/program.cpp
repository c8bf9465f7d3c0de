#include "renderer/output/gl/program.hpp"

#include <array>

#include <fmt/core.h>
#include <glm/mat3x3.hpp>
#include <glm/mat4x4.hpp>
#include <hdrlab/error.hpp>

#include "renderer/output/gl/es_dialect.hpp"

namespace hdrlab::gl {
namespace {

using Log = std::array<char, 4096>;

Handle<Kind::shader> compile(GLenum stage, std::string_view path, const std::string& source) {
    Handle<Kind::shader> shader(glCreateShader(stage));
    const char* text = source.c_str();
    glShaderSource(shader.name(), 1, &text, nullptr);
    glCompileShader(shader.name());

    GLint compiled = GL_FALSE;
    glGetShaderiv(shader.name(), GL_COMPILE_STATUS, &compiled);
    if (compiled == GL_FALSE) {
        Log log{};
        glGetShaderInfoLog(shader.name(), log.size(), nullptr, log.data());
        throw DisplayError(fmt::format("this GL cannot compile {}:\n{}", path, log.data()));
    }
    return shader;
}

}  // namespace

Program::Program(ShaderFiles files, std::string_view vertexPath, std::string_view fragmentPath,
                 const Constants& constants, const Substitutes& substitutes)
    : fragmentPath_(fragmentPath) {
    std::string vertexSource = assembleShader(files, vertexPath, {});
    std::string fragmentSource = assembleShader(files, fragmentPath, constants, substitutes);
    if constexpr (kIsWebGl) respellForEs(vertexSource, fragmentSource);
    const auto vertex = compile(GL_VERTEX_SHADER, vertexPath, vertexSource);
    const auto fragment = compile(GL_FRAGMENT_SHADER, fragmentPath, fragmentSource);
    glAttachShader(handle_.name(), vertex.name());
    glAttachShader(handle_.name(), fragment.name());
    glLinkProgram(handle_.name());

    GLint linked = GL_FALSE;
    glGetProgramiv(handle_.name(), GL_LINK_STATUS, &linked);
    if (linked == GL_FALSE) {
        Log log{};
        glGetProgramInfoLog(handle_.name(), log.size(), nullptr, log.data());
        throw DisplayError(fmt::format("this GL cannot link {}:\n{}", fragmentPath, log.data()));
    }
    locateUniforms(vertexSource);
    locateUniforms(fragmentSource);
}

// GL gives the same answer for a misspelt name as for an unused one, so the source has to tell.
void Program::locateUniforms(std::string_view source) {
    for (size_t at = 0; (at = source.find("\nuniform ", at)) != std::string_view::npos;) {
        at = source.find(';', at);
        const size_t start = source.rfind(' ', at) + 1;
        const std::string name(source.substr(start, at - start));
        locations_[name] = glGetUniformLocation(handle_.name(), name.c_str());
    }
}

void Program::use() const {
    glUseProgram(handle_.name());
}

GLint Program::location(const char* name) const {
    const auto found = locations_.find(name);
    if (found == locations_.end())
        throw std::logic_error(fmt::format("{} has no uniform {}", fragmentPath_, name));
    return found->second;
}

void Program::set(const char* name, int value) const {
    glUniform1i(location(name), value);
}

void Program::set(const char* name, float value) const {
    glUniform1f(location(name), value);
}

void Program::set(const char* name, const glm::vec2& value) const {
    glUniform2fv(location(name), 1, &value.x);
}

void Program::set(const char* name, const glm::vec3& value) const {
    glUniform3fv(location(name), 1, &value.x);
}

void Program::set(const char* name, const glm::vec4& value) const {
    glUniform4fv(location(name), 1, &value.x);
}

void Program::set(const char* name, const glm::mat3& value) const {
    glUniformMatrix3fv(location(name), 1, GL_FALSE, &value[0].x);
}

void Program::set(const char* name, const glm::mat4& value) const {
    glUniformMatrix4fv(location(name), 1, GL_FALSE, &value[0].x);
}

void Program::set(const char* name, const Texture& texture, int unit) const {
    texture.bind(unit);
    set(name, unit);
}

const Program& ProgramVariants::use(const Constants& constants) {
    const Program& program = cache_.get(
        constants, [&] { return Program(files_, kFullScreenVertex, fragmentPath_, constants); });
    program.use();
    return program;
}

}  // namespace hdrlab::gl
