#include "app/mode_switch.hpp"

#include <fmt/core.h>

#include "renderer/error.hpp"

namespace hdrlab {

ModeChoice ModeSwitch::update(Settings& settings, Presenter& presenter, ui::Notices& notices) {
    ModeChoice choice = chooseMode(presenter.abilities(), settings.mode);
    try {
        presenter.setMode(choice.surface);
    } catch (const DisplayError& error) {
        settings.mode = working_;
        const std::string_view failed = infoOf(choice.mode).title;
        choice = chooseMode(presenter.abilities(), settings.mode);
        // It may be auto's own choice that failed.
        if (choice.surface != presenter.mode()) {
            settings.mode = presenter.mode();
            choice = chooseMode(presenter.abilities(), settings.mode);
        }
        notices.warn(fmt::format("Cannot switch to {}: {}. Staying in {}.", failed, error.what(),
                                 infoOf(choice.mode).title));
    }
    working_ = settings.mode;
    return choice;
}

}  // namespace hdrlab
