#include "app/window/mode_switch.hpp"

#include <fmt/core.h>

#include "renderer/support/error.hpp"

namespace hdrlab {

ModeChoice ModeSwitch::update(Settings& settings, Presenter& presenter, ui::Notices& notices) {
    const auto choose = [&] {
        return chooseMode(presenter.capabilities(), settings.mode, settings.view);
    };
    const ModeChoice wanted = choose();
    try {
        presenter.setMode(wanted.surface);
    } catch (const DisplayLost&) {
        throw;
    } catch (const DisplayError& error) {
        settings.mode = working_;
        // It may be auto's own choice that failed.
        if (choose().surface != presenter.mode()) {
            settings.mode = presenter.mode();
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
