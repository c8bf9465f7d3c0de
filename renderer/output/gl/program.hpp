// Shader programs.
#pragma once

#include <list>

#include <glm/fwd.hpp>

#include "renderer/output/gl/shader_source.hpp"
#include "renderer/output/gl/texture.hpp"

namespace hdrlab::gl {

inline constexpr std::string_view kFullScreenVertex = "passes/fullscreen.vert";

// A fragment shader is specialised by turning some of its uniforms into constants, so that the
// compiler drops the branches not taken, and the multiplications by 0 and 1. The file stays valid
// GLSL, with no #ifdef in it.
class Program {
public:
    Program(ShaderFiles files, std::string_view vertexPath, std::string_view fragmentPath,
            const Constants& constants = {}, const Substitutes& substitutes = {});

    void use() const;

    // These need the program in use. A name that neither shader declares throws std::logic_error.
    // One that the compiler dropped is ignored.
    void set(const char* name, int value) const;
    void set(const char* name, float value) const;
    void set(const char* name, const glm::vec2& value) const;
    void set(const char* name, const glm::vec3& value) const;
    void set(const char* name, const glm::vec4& value) const;
    void set(const char* name, const glm::mat3& value) const;
    void set(const char* name, const glm::mat4& value) const;
    void set(const char* name, const Texture& texture, int unit) const;

private:
    void locateUniforms(std::string_view source);
    GLint location(const char* name) const;

    Handle<Kind::program> handle_;
    std::string fragmentPath_;
    std::map<std::string, GLint, std::less<>> locations_;
};

// The specialisations of one full-screen shader, compiled on first use. Only the most recent are
// kept, so a long session does not pile up programs.
class ProgramVariants {
public:
    ProgramVariants(ShaderFiles files, std::string_view fragmentPath)
        : files_(files), fragmentPath_(fragmentPath) {}

    const Program& use(const Constants& constants, const Substitutes& substitutes = {});

private:
    static constexpr size_t kKept = 16;

    struct Variant {
        Constants constants;
        Substitutes substitutes;
        Program program;
    };

    ShaderFiles files_;
    std::string fragmentPath_;
    std::list<Variant> newestFirst_;
};

}  // namespace hdrlab::gl
