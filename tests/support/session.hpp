// A Session with a configuration folder of its own, for a fixture to inherit.
#pragma once

#include "app/state/session.hpp"
#include "tests/support/process.hpp"

namespace hdrlab::test {

struct WithSession {
    void send(const ui::SessionCommand& command) {
        const ModeChoice choice = chooseMode(capabilities, settings.mode, settings.view);
        session.execute(command, {capabilities, choice});
    }
    void edit(std::string_view changes) { send(ui::Edit{Overrides::parse(changes)}); }

    TempFolder folder;
    ScopedEnvironment environment{{"XDG_CONFIG_HOME=" + folder.path()}};
    DisplayCapabilities capabilities;
    ui::Notices notices;
    Session session{LayeredSettings(), notices};
    const Settings& settings = session.settings.get();
};

}  // namespace hdrlab::test
