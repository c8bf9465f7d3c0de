// The settings that the window remembers from one run to the next.
#pragma once

#include "app/settings/config_file.hpp"
#include "renderer/settings/setting_spec.hpp"

namespace hdrlab {

// What the file holds and this release cannot use, such as a later one's keys, stays in it.
class SavedSettings {
public:
    explicit SavedSettings(ui::Notices& notices);

    // As they were at the start.
    const Settings& remembered() const { return remembered_; }
    // Whether a mode was among them. Auto counts, if it was picked.
    bool hasMode() const { return hasMode_; }

    // Remembers each lasting setting that has changed since the last call. The first call only
    // takes note, so what flags set for one run is not remembered.
    void update(const Settings& settings, ui::Notices& notices);
    // These changes were the program's and not the user's, so they are not remembered either.
    void overlook(const Settings& before, const Settings& after);

private:
    void write(const Settings& settings, const std::vector<const Setting*>& changed,
               ui::Notices& notices);

    ConfigFile file_{"settings.toml"};
    Settings remembered_;
    bool hasMode_ = false;
    std::optional<Settings> seen_;
};

}  // namespace hdrlab
