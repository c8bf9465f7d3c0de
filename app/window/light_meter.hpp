// MaxCLL and MaxFALL for the display's metadata.
#pragma once

#include "renderer/renderer.hpp"

namespace hdrlab {

// Measuring reads a whole frame back, and a monitor may flicker when its metadata changes. So this
// measures only when the settings have changed and come to rest, and not as time passes.
class LightMeter {
public:
    std::optional<LightLevels> levels(Renderer& renderer, const Frame& frame, bool atRest);

private:
    struct Subject {
        Settings settings;
        const Picture* picture;
        float peakNits;
        float paperWhiteNits;
        bool operator==(const Subject&) const = default;
    };

    std::optional<Subject> measured_;
    std::optional<LightLevels> levels_;
};

}  // namespace hdrlab
