// Handing a PipelineSetup to a shader that includes shaders/pipeline_uniforms.glsl.
#pragma once

#include "renderer/gl/program.hpp"
#include "renderer/pipeline_setup.hpp"

namespace hdrlab {

// Texture units from this one up are free for the shader's own use.
inline constexpr int kFirstFreeUnit = 2;

// Picks the variant for these stages and the shader's own `constants`, and sets the uniforms.
// `ui` is premultiplied sRGB, or null.
const gl::Program& usePipeline(gl::ProgramVariants& programs, const PipelineSetup& setup,
                               const gl::Texture* ui, gl::Constants constants = {});

}  // namespace hdrlab
