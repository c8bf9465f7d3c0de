// The calibration's three screens, as a console has them: the peak, paper white, and the shadows.
#pragma once

#include "renderer/settings/mode_choice.hpp"
#include "ui/calibration_page.hpp"

namespace hdrlab::calibration {

// Where the screens start from: the display's own figures, in the mode that is in use if that is
// native HDR.
Overrides startingValues(const DisplayCapabilities& capabilities, const ModeChoice& inUse);
// The same values, as the user has set them so far.
Overrides valuesOf(const Settings& settings);

// `values` come from either of those.
Overrides layerOf(size_t screen, const Overrides& values, const DisplayInfo& display);
ui::CalibrationPage pageOf(size_t screen, const DisplayInfo& display);

// What is to be stored. `reported` stands in for a level that is set to auto.
DisplayLevels resultOf(const Settings& settings, const DisplayLevels& reported);
// The edit that puts a stored calibration to use. `own` are the settings from before it.
Overrides puttingToUse(const Settings& own, Mode calibrated,
                       const DisplayCapabilities& capabilities);

}  // namespace hdrlab::calibration
