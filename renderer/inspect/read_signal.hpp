// Reading a backbuffer back.
#pragma once

#include "renderer/image/signal.hpp"
#include "renderer/output/gl/target.hpp"
#include "renderer/settings/pipeline_setup.hpp"

namespace hdrlab {

// `canvas` must have the format of the setup's mode.
Signal readSignal(const gl::Canvas& canvas, const PipelineSetup& setup);

}  // namespace hdrlab
