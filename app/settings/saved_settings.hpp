// The settings that the window remembers from one run to the next.
#pragma once

#include "app/settings/config_file.hpp"
#include "renderer/settings/table.hpp"

namespace hdrlab {

// What the file holds and this release cannot use, such as a later one's keys, stays in it.
class SavedSettings {
public:
    explicit SavedSettings(ui::Notices& notices);

    // What was read, or what update() was last given.
    const Overrides& remembered() const { return remembered_; }

    // Stores those of the user's own settings that have changed since then.
    void update(const Overrides& own, ui::Notices& notices);

private:
    ConfigFile file_{"settings.toml"};
    Overrides remembered_;
};

}  // namespace hdrlab
