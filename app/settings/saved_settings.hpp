// The settings that the window remembers from one run to the next.
#pragma once

#include "app/settings/config_file.hpp"
#include "renderer/settings/settings.hpp"

namespace hdrlab {

class SavedSettings {
public:
    explicit SavedSettings(ui::Notices& notices);

    const Settings& remembered() const { return remembered_; }

    // Remembers each lasting setting that has changed since the last call. The first call only
    // takes note, so what flags set for one run is not remembered.
    void update(const Settings& settings, ui::Notices& notices);

private:
    ConfigFile file_{"settings.toml"};
    Settings remembered_;
    std::optional<Settings> seen_;
};

}  // namespace hdrlab
