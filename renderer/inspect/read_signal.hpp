// Reading the program's own backbuffer back.
#pragma once

#include "renderer/save/read_pixels.hpp"
#include "renderer/settings/pipeline_setup.hpp"

namespace hdrlab {

// `canvas` must have the format of the setup's mode.
inline Signal readSignal(const gl::Canvas& canvas, const PipelineSetup& setup) {
    return withPixelsOf(canvas, {.mode = setup.mode,
                                 .sdrTransfer = setup.sdrTransfer,
                                 .gamut = setup.options.gamut,
                                 .peakNits = setup.peakNits,
                                 .paperWhiteNits = setup.paperWhiteNits});
}

}  // namespace hdrlab
