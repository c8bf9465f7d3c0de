// The one table of settings.
#pragma once

#include "renderer/settings/setting_spec.hpp"

namespace hdrlab {

SettingsTable settingsTable();

// Copies the settings that presets keep.
void copyLasting(const Settings& from, Settings& to);

}  // namespace hdrlab
