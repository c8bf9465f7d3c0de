// What the user has found out about each monitor.
#pragma once

#include <map>

#include "app/settings/config_file.hpp"
#include "renderer/settings/mode_choice.hpp"

namespace hdrlab {

struct Calibration {
    Calibration(DisplayLevels found = {}) : levels(found) {}

    DisplayLevels levels;
    // See movingPeakOf(). If it was known then and is now, the peak is scaled by their ratio.
    std::optional<float> reportedPeakNits;
};

// The peak that a laptop's panel reports, which moves with the screen's brightness. Another
// monitor's changes only if the user corrects it, which changes no light.
std::optional<float> movingPeakOf(const ModeChoice& choice, const DisplayInfo& display);

// What the file holds and this release cannot use stays in it.
class Calibrations {
public:
    explicit Calibrations(ui::Notices& notices);

    // Puts this monitor's calibration into an HDR choice's levels. False if there is none.
    bool applyTo(ModeChoice& choice, const DisplayInfo& display) const;

    // An empty value forgets it. Returns the one that it replaces.
    std::optional<Calibration> store(std::optional<Calibration> calibration,
                                     const ModeChoice& choice, const DisplayInfo& display,
                                     ui::Notices& notices);

private:
    ConfigFile file_{"calibration.toml"};
    std::map<std::string, Calibration> byMonitor_;
};

}  // namespace hdrlab
