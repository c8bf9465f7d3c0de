// shaders/passes/output.frag, and the GL objects that it needs in one context.
#pragma once

#include "renderer/output/color/pipeline.hpp"
#include "renderer/output/gl/program.hpp"
#include "renderer/output/gl/state_guard.hpp"
#include "renderer/output/gl/target.hpp"
#include "renderer/output/sampler.hpp"
#include "renderer/output/table_textures.hpp"

namespace hdrlab {

class OutputProgram {
public:
    bool isInCurrentContext() const { return sampler_.isInCurrentContext(); }

    // As OutputPass describes them.
    void draw(GLuint source, const OutputOptions& options, const Backbuffer& backbuffer);
    void prepare(GLuint source, const OutputOptions& options, const Backbuffer& backbuffer);

private:
    // The specialisation constants, which decide all of a variant's text.
    struct Key {
        gl::Constants shader;    // Those that output.frag declares.
        gl::Constants pipeline;  // Fields of glsl::Pipeline.
        bool operator==(const Key&) const = default;
    };

    struct Variant {
        gl::Program program;
        std::vector<std::string> uniformNames;  // In the order of forEachUniform().
    };

    static Variant compile(const Key& key, const glsl::Pipeline& p);
    // Binds the textures, and makes the variant for them current, with its uniforms set.
    Key use(GLuint source, const OutputOptions& given, const Backbuffer& backbuffer);
    void bindBlack();

    gl::ContextTraits traits_ = gl::ContextTraits::current();
    int maxSide_ = gl::maxSide();
    gl::VariantCache<Key, Variant> variants_;
    gl::LutTextures luts_;
    gl::Aces2Texture aces2_;
    gl::NearestSampler sampler_;
    std::optional<gl::Texture> black_;
    // Contexts cannot share it, so it is made by the one that draws and not the one that prepares.
    std::optional<gl::FullScreenTriangle> triangle_;
};

}  // namespace hdrlab
