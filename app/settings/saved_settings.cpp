#include "app/settings/saved_settings.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "app/settings/loaded_files.hpp"
#include "app/settings/preset.hpp"
#include "app/settings/toml_settings.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/system.hpp"

namespace hdrlab {
namespace {

struct Stored {
    Overrides overrides;
    toml::table unused;
    std::vector<std::string> complaints;  // About values of settings that this release has.
};

Stored parseStored(std::string_view text) {
    Stored stored{.unused = parseToml(text)};
    checkVersion(stored.unused, kPresetVersion);
    for (auto entry = stored.unused.begin(); entry != stored.unused.end();) {
        const std::string name = normalisedKey(entry->first);
        const Setting* row = findSetting(name);
        bool isUsed = name == "version";
        try {
            if (row != nullptr && isRemembered(*row)) {
                applyKey(stored.overrides, name, entry->second);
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

// The two may have been set in different runs, or under a flag for the other.
void keepWhiteUnderPeak(Overrides& overrides) {
    if (isPaperWhiteAbovePeak(overrides.appliedTo({})))
        overrides.erase(rowOf(&Settings::paperWhiteNits));
}

}  // namespace

SavedSettings::SavedSettings(ui::Notices& notices) {
    Stored stored;
    file_.read([&](std::string_view text) { stored = parseStored(text); }, notices);
    for (const std::string& complaint : stored.complaints) notices.warn(complaint);
    remembered_ = stored.overrides;
    keepWhiteUnderPeak(remembered_);
    try {
        loadFiles(filePathsOf(remembered_.appliedTo({})));
    } catch (const InputError& error) {
        notices.warn(fmt::format("The LUT from last time is left out. {}", error.what()));
        remembered_.erase(rowOf(&Settings::lut));
    }
}

void SavedSettings::update(const Overrides& own, ui::Notices& notices) {
    std::vector<const Setting*> changed;
    for (const Setting& row : settingsTable()) {
        const SettingValue* now = own.find(row);
        const SettingValue* before = remembered_.find(row);
        const bool isSame = now != nullptr && before != nullptr ? *now == *before : now == before;
        if (!isSame && isRemembered(row)) changed.push_back(&row);
    }
    remembered_ = own;
    if (changed.empty()) return;

    // Another window, perhaps of another release, may have written it meanwhile.
    Stored stored;
    file_.read([&](std::string_view text) { stored = parseStored(text); }, notices);
    for (const Setting* row : changed) {
        const SettingValue* value = own.find(*row);
        value != nullptr ? stored.overrides.set({*row, *value}) : stored.overrides.erase(*row);
    }
    keepWhiteUnderPeak(stored.overrides);
    // A page's files are gone by the next visit.
    if (kIsWeb && !isShippedLook(stored.overrides.appliedTo({}).lut))
        stored.overrides.erase(rowOf(&Settings::lut));
    // A value that this release cannot use stays until the user picks another.
    for (auto entry = stored.unused.begin(); entry != stored.unused.end();) {
        const bool isReplaced =
            std::ranges::count(changed, normalisedKey(entry->first), &Setting::name) != 0;
        entry = isReplaced ? stored.unused.erase(entry) : std::next(entry);
    }
    file_.write(presetText({stored.overrides}) + tomlText(stored.unused), notices);
}

}  // namespace hdrlab
