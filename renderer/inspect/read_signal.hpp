// The GL formats of the four modes, and reading a backbuffer back.
#pragma once

#include "renderer/image/signal.hpp"
#include "renderer/output/gl/target.hpp"
#include "renderer/settings/pipeline_setup.hpp"

namespace hdrlab {

constexpr GLenum glFormatOf(Mode mode) {
    if (mode == Mode::scrgb) return GL_RGBA16F;
    return mode == Mode::sdr8 ? GL_RGBA8 : GL_RGB10_A2;
}

// `canvas` must have the format of the setup's mode.
Signal readSignal(const gl::Canvas& canvas, const PipelineSetup& setup);

}  // namespace hdrlab
