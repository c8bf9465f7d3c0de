#include "app/settings/saved_settings.hpp"

#include <fmt/core.h>

#include "app/settings/loaded_files.hpp"
#include "app/settings/preset.hpp"
#include "app/settings/table.hpp"
#include "renderer/support/error.hpp"

namespace hdrlab {

SavedSettings::SavedSettings(ui::Notices& notices) {
    file_.read([&](std::string_view text) { copyLasting(parsePreset(text).settings, remembered_); },
               notices);
    try {
        loadFiles({.lut = remembered_.lut});
    } catch (const InputError& error) {
        notices.warn(fmt::format("The LUT from last time is left out. {}", error.what()));
        remembered_.lut.clear();
    }
}

void SavedSettings::update(const Settings& settings, ui::Notices& notices) {
    const Settings before = remembered_;
    for (const Setting& row : settingsTable()) {
        if (seen_ && row.keep == Keep::always && row.text(settings) != row.text(*seen_))
            row.parse(remembered_, row.text(settings));
    }
    seen_ = settings;
    if (isPaperWhiteAbovePeak(remembered_)) remembered_.paperWhiteNits.reset();
    if (remembered_ != before) file_.write(presetText({remembered_}, Keep::always), notices);
}

}  // namespace hdrlab
