#include "renderer/settings/mode_choice.hpp"

#include <fmt/core.h>

namespace hdrlab {

std::string_view nameOf(Origin origin) {
    constexpr std::array names{"default",    "window system", "EDID",
                               "compositor", "DXGI",          "SDR white level"};
    return names[static_cast<size_t>(origin)];
}

std::vector<DisplayFact> factsOf(const DisplayInfo& display) {
    const auto nits = [](std::string_view label, Reported<float> level) {
        return DisplayFact{label, fmt::format("{:.5g} nits", level.value), level.origin};
    };
    const auto& [primaries, origin] = display.primaries;
    return {{"Primaries", describe(primaries), origin},
            {"White point", fmt::format("{:.4f}, {:.4f}", primaries.white.x, primaries.white.y),
             origin},
            {"Bits", fmt::format("{}", display.bits.value), display.bits.origin},
            nits("Minimum", display.minNits),
            nits("Peak", display.peakNits),
            nits("Full frame", display.fullFrameNits),
            nits("Reference white", display.referenceWhiteNits)};
}

std::string monitorOf(const DisplayInfo& display) {
    const bool hasBoth = !display.model.empty() && !display.serial.empty();
    return display.model + (hasBoth ? " " : "") + display.serial;
}

std::string nameOf(const DisplayInfo& display) {
    const std::string monitor = monitorOf(display);
    if (monitor.empty()) return display.connector.empty() ? "unknown" : display.connector;
    return fmt::format("{} on {}", monitor, display.connector);
}

ModeChoice chooseMode(const DisplayCapabilities& capabilities, std::optional<Mode> wanted,
                      std::optional<View> view) {
    const Mode mode = wanted.value_or(bestMode(capabilities));
    const DisplayInfo& display = capabilities.display;
    ModeChoice choice{.mode = mode,
                      .surface = mode,
                      .support = capabilities[mode],
                      .levels = {display.peakNits.value, display.referenceWhiteNits.value}};
    if (view && infoOf(mode).hdr && choice.support.native) {
        choice.support = {.reason = "A simulated view is chosen.",
                          .remedy = "Set the view to Auto to send the signal itself."};
    }
    if (!choice.support.native) {
        choice.surface = bestSdrMode(capabilities);
        // An SDR display's levels would leave the simulated one no headroom.
        if (infoOf(mode).hdr && choice.levels.peakNits <= choice.levels.paperWhiteNits)
            choice.levels = {};
    }
    return choice;
}

ModeChoice simulatedPq(const DisplayCapabilities& capabilities) {
    ModeChoice choice = chooseMode(capabilities, Mode::pq, View::fitted);
    choice.isUnpicked = true;
    if (capabilities[Mode::pq].native) {
        choice.support = {.reason = "The desktop does not say that this display is in HDR.",
                          .remedy = "Turn HDR on in its display settings, and this becomes real."};
    }
    return choice;
}

}  // namespace hdrlab
