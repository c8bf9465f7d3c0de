// What the compositor and the monitor say about the display, and how far to believe it.
#pragma once

#include <hdrlab/display.hpp>

#include "renderer/output/color/color_space.hpp"

namespace hdrlab {

// What one of them says. Any part can be missing, zero or nonsense.
struct DisplayReport {
    std::string name;
    std::string serial;
    std::optional<Primaries> primaries;
    std::optional<int> bits;
    std::optional<float> minNits;
    std::optional<float> peakNits;
    std::optional<float> fullFrameNits;
    std::optional<float> referenceWhiteNits;
    // The top of the signal that the compositor prefers, which is not the panel's peak.
    std::optional<float> signalPeakNits;
    std::optional<Primaries> signalPrimaries;
    std::string desktop;  // As DisplayCapabilities has it.
};

// On a dimmed SDR laptop panel, KWin turns the backlight up and everything else down, once a
// surface's metadata asks for headroom. Until then the signal's maximum is white, and only the
// target's shows what can be had.
bool lendsHeadroom(const DisplayReport& compositor);

// Takes each value from the compositor if it is plausible, else from the EDID, else a default.
DisplayInfo mergeReports(const DisplayReport& compositor, const DisplayReport& edid);

}  // namespace hdrlab
