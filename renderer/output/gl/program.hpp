// Shader programs.
#pragma once

#include <algorithm>
#include <list>

#include <glm/fwd.hpp>

#include "renderer/output/gl/shader_source.hpp"
#include "renderer/output/gl/texture.hpp"

namespace hdrlab::gl {

inline constexpr std::string_view kFullScreenVertex = "passes/fullscreen.vert";

// GLSL 3.30 has no specialisation constants, so a fragment shader declares them as uniforms, and
// `constants` turns each into a const. The compiler then drops the branches not taken, and the
// multiplications by 0 and 1. The file stays valid GLSL, with no #ifdef in it.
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

// The variants of a shader, each compiled on first use. Only the most recent are kept, so a long
// session does not pile up programs.
template <typename Key, typename Variant>
class VariantCache {
public:
    // Calls compile() only if no variant has this key.
    template <typename Compile>
    const Variant& get(const Key& key, Compile compile) {
        if (const auto found = std::ranges::find(pinned_, key, &Entry::key); found != pinned_.end())
            return found->variant;
        const auto found = std::ranges::find(newestFirst_, key, &Entry::key);
        if (found != newestFirst_.end()) {
            newestFirst_.splice(newestFirst_.begin(), newestFirst_, found);
        } else {
            newestFirst_.push_front({key, compile()});
            if (newestFirst_.size() > kKept) newestFirst_.pop_back();
        }
        return newestFirst_.front().variant;
    }

    // Keeps this variant for good, if the cache has it.
    void pin(const Key& key) {
        const auto found = std::ranges::find(newestFirst_, key, &Entry::key);
        if (found != newestFirst_.end()) pinned_.splice(pinned_.end(), newestFirst_, found);
    }

private:
    static constexpr size_t kKept = 16;

    struct Entry {
        Key key;
        Variant variant;
    };

    std::list<Entry> newestFirst_;
    std::list<Entry> pinned_;
};

// The variants of one full-screen shader, found by their specialisation constants.
class ProgramVariants {
public:
    ProgramVariants(ShaderFiles files, std::string_view fragmentPath)
        : files_(files), fragmentPath_(fragmentPath) {}

    const Program& use(const Constants& constants);

private:
    ShaderFiles files_;
    std::string fragmentPath_;
    VariantCache<Constants, Program> cache_;
};

}  // namespace hdrlab::gl
