#include "app/window/mode_switch.hpp"

#include <utility>

#include <fmt/core.h>

#include "renderer/output/mode_fallback.hpp"

namespace hdrlab {

ModeChoice ModeSwitch::choose(const LayeredSettings& settings,
                              const DisplayCapabilities& capabilities,
                              const DisplayCapabilities& left) const {
    const bool isUnpicked =
        options_.simulatesPqUntilPicked && !settings.isSet(rowOf(&Settings::mode));
    ModeChoice choice = isUnpicked && !infoOf(bestMode(capabilities)).hdr
                            ? simulatedPq(capabilities)
                            : chooseMode(capabilities, settings.get().mode.value_or(bestMode(left)),
                                         settings.get().view);
    if (choice.surface != choice.mode) choice.surface = bestSdrMode(left);
    return choice;
}

ModeChoice ModeSwitch::update(LayeredSettings& settings, const Surface& surface,
                              ui::Notices& notices) {
    const std::optional<Mode>& wanted = settings.get().mode;
    if (std::exchange(display_, surface.capabilities.display) != display_) refused_.clear();
    if (wanted && wanted != working_) refused_.erase(*wanted);

    ModeChoice choice;
    std::string failure;
    const auto chooseSurface = [&](const DisplayCapabilities& left) {
        return (choice = choose(settings, surface.capabilities, left)).surface;
    };
    const auto onRefusal = [&](Mode mode, const DisplayError& error) {
        if (failure.empty())
            failure =
                fmt::format("Cannot switch to {}: {}.", infoOf(choice.mode).title, error.what());
        if (wanted == mode)
            settings.refuse({{&Settings::mode, wanted != working_ ? working_ : std::nullopt}});
    };
    setFirstWorkingMode(
        {surface.capabilities, refused_, chooseSurface, surface.setMode, onRefusal});
    if (choice.surface != surface.mode()) {
        // Nothing else works, but the surface still has a mode of its own.
        settings.impose({{&Settings::mode, surface.mode()}, {&Settings::view, std::nullopt}});
        choice =
            choose(settings, surface.capabilities, withoutModes(surface.capabilities, refused_));
    }
    working_ = wanted;
    if (!failure.empty())
        notices.warn(fmt::format("{} Staying in {}.", failure, infoOf(choice.mode).title));
    return choice;
}

}  // namespace hdrlab
