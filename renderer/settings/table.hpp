// The one table of settings.
#pragma once

#include "renderer/settings/setting_spec.hpp"

namespace hdrlab {

SettingsTable settingsTable();

// The built-in LUTs, which the `lut` setting takes in place of a file.
std::vector<std::string> shippedLookNames();
bool isShippedLook(const std::string& name);

// Copies the settings that presets keep.
void copyLasting(const Settings& from, Settings& to);

}  // namespace hdrlab
