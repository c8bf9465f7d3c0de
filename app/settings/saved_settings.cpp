#include "app/settings/saved_settings.hpp"

#include <algorithm>
#include <utility>

#include <fmt/core.h>

#include "app/settings/loaded_files.hpp"
#include "app/settings/preset.hpp"
#include "app/settings/toml_settings.hpp"
#include "renderer/settings/table.hpp"
#include "renderer/support/error.hpp"

namespace hdrlab {
namespace {

struct Stored {
    Settings settings{.prefersHdr = true};  // Until the file names a mode.
    toml::table unused;
    std::vector<std::string> complaints;  // About values of settings that this release has.
};

Stored parseStored(std::string_view text) {
    Stored stored{.unused = parseToml(text)};
    checkVersion(stored.unused, kPresetVersion);
    for (auto entry = stored.unused.begin(); entry != stored.unused.end();) {
        const std::string name = normalisedKey(entry->first);
        const Setting* row = findSetting(settingsTable(), name);
        bool isUsed = name == "version";
        try {
            if (row != nullptr && row->keep == Keep::always) {
                applyKey(stored.settings, name, entry->second);
                if (name == "mode") stored.settings.prefersHdr = false;
                isUsed = true;
            }
        } catch (const InputError& error) {
            stored.complaints.push_back(fmt::format(
                "The remembered {} is left out: settings.toml, {}", name, error.what()));
        }
        entry = isUsed ? stored.unused.erase(entry) : std::next(entry);
    }
    return stored;
}

std::vector<const Setting*> lastingChanges(const Settings& before, const Settings& after) {
    std::vector<const Setting*> changed;
    for (const Setting& row : settingsTable()) {
        const bool picksAuto = row.name == "mode" && before.prefersHdr != after.prefersHdr;
        if (picksAuto || (row.keep == Keep::always && row.text(before) != row.text(after)))
            changed.push_back(&row);
    }
    return changed;
}

}  // namespace

SavedSettings::SavedSettings(ui::Notices& notices) {
    Stored stored;
    file_.read([&](std::string_view text) { stored = parseStored(text); }, notices);
    remembered_ = stored.settings;
    hasMode_ = !std::exchange(remembered_.prefersHdr, false);
    for (const std::string& complaint : stored.complaints) notices.warn(complaint);
    if (isPaperWhiteAbovePeak(remembered_)) remembered_.paperWhiteNits.reset();
    try {
        loadFiles({.lut = remembered_.lut});
    } catch (const InputError& error) {
        notices.warn(fmt::format("The LUT from last time is left out. {}", error.what()));
        remembered_.lut.clear();
    }
}

void SavedSettings::update(const Settings& settings, ui::Notices& notices) {
    const std::vector<const Setting*> changed = lastingChanges(seen_.value_or(settings), settings);
    seen_ = settings;
    if (!changed.empty()) write(settings, changed, notices);
}

void SavedSettings::overlook(const Settings& before, const Settings& after) {
    if (!seen_ || before == after) return;
    for (const Setting* row : lastingChanges(before, after)) row->parse(*seen_, row->text(after));
}

void SavedSettings::write(const Settings& settings, const std::vector<const Setting*>& changed,
                          ui::Notices& notices) {
    // Another window, perhaps of another release, may have written it meanwhile.
    Stored stored;
    file_.read([&](std::string_view text) { stored = parseStored(text); }, notices);
    for (const Setting* row : changed) row->parse(stored.settings, row->text(settings));
    if (isPaperWhiteAbovePeak(stored.settings)) stored.settings.paperWhiteNits.reset();

    // With no mode in the file, the next run is free to follow the display as this one did.
    std::set<std::string> leftOut;
    const bool setsMode = std::ranges::count(changed, "mode", &Setting::name) != 0;
    if ((setsMode ? settings : stored.settings).prefersHdr && !stored.settings.mode)
        leftOut.insert("mode");

    // A value that this release cannot use stays in place of its own, until the user picks another.
    for (auto entry = stored.unused.begin(); entry != stored.unused.end();) {
        const std::string name = normalisedKey(entry->first);
        const bool isReplaced = std::ranges::count(changed, name, &Setting::name) != 0;
        if (!isReplaced) leftOut.insert(name);
        entry = isReplaced ? stored.unused.erase(entry) : std::next(entry);
    }
    file_.write(presetText({stored.settings}, Keep::always, leftOut) + tomlText(stored.unused),
                notices);
}

}  // namespace hdrlab
