// What the user has found out about each monitor.
#pragma once

#include <map>

#include "app/settings/config_file.hpp"
#include "renderer/settings/mode_choice.hpp"

namespace hdrlab {

// What the file holds and this release cannot use stays in it.
class Calibrations {
public:
    explicit Calibrations(ui::Notices& notices);

    // Puts this monitor's calibration into an HDR choice's levels. False if there is none.
    bool applyTo(ModeChoice& choice, const DisplayInfo& display) const;

    // An empty value forgets it. Returns the one that it replaces.
    std::optional<DisplayLevels> store(std::optional<DisplayLevels> levels,
                                       const ModeChoice& choice, const DisplayInfo& display,
                                       ui::Notices& notices);

private:
    ConfigFile file_{"calibration.toml"};
    std::map<std::string, DisplayLevels> byMonitor_;
};

}  // namespace hdrlab
