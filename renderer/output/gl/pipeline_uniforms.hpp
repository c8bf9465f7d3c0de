// Handing a PipelineSetup to a shader that includes shaders/passes/pipeline_uniforms.glsl.
#pragma once

#include "renderer/output/gl/program.hpp"
#include "renderer/settings/pipeline_setup.hpp"

namespace hdrlab {

// Texture units from this one up are free for the shader's own use.
inline constexpr int kFirstFreeUnit = 2;

// Either may be null.
struct Layers {
    const gl::Texture* ui = nullptr;   // Premultiplied sRGB.
    const gl::Texture* lut = nullptr;  // From LutTextures.
};

// Picks the variant for these stages and the shader's own `constants`, and sets the uniforms.
const gl::Program& usePipeline(gl::ProgramVariants& programs, const PipelineSetup& setup,
                               const Layers& layers, gl::Constants constants = {});

}  // namespace hdrlab
