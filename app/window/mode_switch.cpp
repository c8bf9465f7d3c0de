#include "app/window/mode_switch.hpp"

#include <fmt/core.h>

#include "renderer/support/error.hpp"

namespace hdrlab {

ModeChoice ModeSwitch::update(Settings& settings, const Surface& surface, ui::Notices& notices) {
    const auto choose = [&] {
        return chooseMode(surface.capabilities, settings.mode, settings.view);
    };
    const ModeChoice wanted = choose();
    try {
        surface.setMode(wanted.surface);
    } catch (const DisplayLost&) {
        throw;
    } catch (const DisplayError& error) {
        settings.mode = working_;
        // It may be auto's own choice that failed.
        if (choose().surface != surface.mode) {
            settings.mode = surface.mode;
            settings.view.reset();
        }
        notices.warn(fmt::format("Cannot switch to {}: {}. Staying in {}.",
                                 infoOf(wanted.mode).title, error.what(),
                                 infoOf(choose().mode).title));
    }
    working_ = settings.mode;
    return choose();
}

}  // namespace hdrlab
