// The one table of settings.
#pragma once

#include "renderer/setting.hpp"

namespace hdrlab {

SettingsTable settingsTable();

// Throws InputError if settings that are each in range contradict one another.
void checkConsistent(const Settings& settings);

}  // namespace hdrlab
