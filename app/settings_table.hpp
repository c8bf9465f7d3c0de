// The one table of settings.
#pragma once

#include "renderer/setting.hpp"

namespace hdrlab {

SettingsTable settingsTable();

// Copies the settings that presets keep.
void copyLasting(const Settings& from, Settings& to);

}  // namespace hdrlab
