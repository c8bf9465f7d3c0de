// A full-screen shader that includes shaders/passes/pipeline_uniforms.glsl.
#pragma once

#include "renderer/output/color/pipeline.hpp"
#include "renderer/output/gl/program.hpp"
#include "renderer/output/gl/sampler.hpp"
#include "renderer/output/gl/target.hpp"
#include "renderer/output/lut_textures.hpp"

namespace hdrlab::gl {

class PipelineProgram {
public:
    PipelineProgram(ShaderFiles files, std::string_view fragmentPath)
        : programs_(files, fragmentPath) {}

    // `constants` are the shader's own. Otherwise it is as OutputPass::draw() describes.
    void draw(GLuint source, const OutputOptions& options, const Backbuffer& backbuffer,
              Constants constants);

private:
    void bindInput(const Program& program, const char* name, GLuint texture, int unit, Size size);

    ProgramVariants programs_;
    LutTextures luts_;
    Sampler nearest_{GL_NEAREST};
    Sampler bilinear_{GL_LINEAR};
    FullScreenTriangle triangle_;
};

}  // namespace hdrlab::gl
