// Drawing a frame twice, for a JPEG with a gain map.
#pragma once

#include "app/settings/loaded_files.hpp"
#include "renderer/renderer.hpp"

namespace hdrlab {

struct SdrAndHdr {
    Signal sdr;
    Signal hdr;  // It has the settings that make both again.
};

// Whatever the frame's own mode is.
SdrAndHdr drawForSharing(Renderer& renderer, const Frame& frame, const LoadedFiles& files);

}  // namespace hdrlab
