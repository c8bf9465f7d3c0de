#include "app/window/mode_switch.hpp"

#include <utility>

#include <fmt/core.h>
#include <hdrlab/error.hpp>

namespace hdrlab {

ModeChoice ModeSwitch::choose(const Settings& settings,
                              const DisplayCapabilities& capabilities) const {
    DisplayCapabilities left = capabilities;
    for (const Mode mode : refused_) left[mode].native = false;
    ModeChoice choice =
        simulatesUnasked(settings, capabilities)
            ? simulatedPq(capabilities)
            : chooseMode(capabilities, settings.mode.value_or(bestMode(left)), settings.view);
    if (choice.surface != choice.mode) choice.surface = bestSdrMode(left);
    return choice;
}

ModeChoice ModeSwitch::update(Settings& settings, const Surface& surface, ui::Notices& notices) {
    if (std::exchange(display_, surface.capabilities.display) != display_) refused_.clear();
    std::string failure;
    // Each round rules a mode out, and the surface's own mode cannot fail.
    ModeChoice choice = choose(settings, surface.capabilities);
    for (size_t round = 0; round == 0 || choice.surface != surface.mode(); ++round) {
        try {
            surface.setMode(choice.surface);
        } catch (const DisplayLost&) {
            throw;
        } catch (const DisplayError& error) {
            if (failure.empty())
                failure = fmt::format("Cannot switch to {}: {}.", infoOf(choice.mode).title,
                                      error.what());
            refused_.insert(choice.surface);
            const bool wasPicked = settings.mode == choice.surface;
            if (wasPicked) settings.mode = settings.mode != working_ ? working_ : std::nullopt;
            if (round >= kModes.size()) {
                settings.mode = surface.mode();
                settings.view.reset();
            }
        }
        // Success may change the choice too, if the surface had to take another route.
        choice = choose(settings, surface.capabilities);
    }
    working_ = settings.mode;
    if (!failure.empty())
        notices.warn(fmt::format("{} Staying in {}.", failure, infoOf(choice.mode).title));
    return choice;
}

}  // namespace hdrlab
