#include "ui/panel/status.hpp"

#include <fmt/core.h>

namespace hdrlab::ui {
namespace {

bool hasHeadroom(float peakNits, float whiteNits) {
    return peakNits > whiteNits * 1.02f;
}

}  // namespace

std::string noHeadroomAdvice(const DisplayInfo& display) {
    const float white = display.referenceWhiteNits.value;
    const auto [peak, origin] = display.peakNits;
    if (!display.hdr || origin == Origin::fallback || hasHeadroom(peak, white)) return "";
    return fmt::format(
        "The desktop's white is {:.0f} nits, and the display's peak {:.0f}. Lower {} to make room "
        "for highlights.",
        white, peak,
        display.builtIn ? "the screen's brightness" : "the SDR brightness in its display settings");
}

Status statusOf(const DisplayCapabilities& capabilities, const ModeChoice& choice,
                std::optional<View> view) {
    const ModeInfo mode = infoOf(choice.mode);
    const ModeSupport& support = choice.support;
    if (choice.surface == choice.mode && !support.native) {
        return {false, fmt::format("{}, off screen", mode.title), support.reason};
    }
    if (!support.native) {
        constexpr std::array kViews{"fitted to SDR", "dimmed to SDR", "as a raw signal",
                                    "on a fixed scale"};
        const char* shown = kViews[static_cast<size_t>(view.value_or(View::fitted))];
        return {false,
                fmt::format("Simulated {}, {}", mode.title, mode.hdr ? shown : "at another depth"),
                fmt::format("{} {}", support.reason, support.remedy)};
    }
    if (!support.confirmed) {
        return {false, fmt::format("{} requested, unconfirmed", mode.title), support.reason};
    }
    if (!mode.hdr) {
        return {true, fmt::format("Native {}", mode.title),
                fmt::format("{} Frames reach the {} through {}.",
                            capabilities.display.hdr
                                ? "This is not HDR, though the display is. Pick scRGB or PQ."
                                : "This is not HDR. Pick scRGB or PQ to see how HDR works.",
                            capabilities.platform == "web" ? "page" : "desktop", support.route)};
    }
    if (!capabilities.display.hdr) {
        return {false, fmt::format("Native {}, but the display is SDR", mode.title),
                fmt::format("It goes through {} to the compositor, which converts it. Turn HDR on "
                            "in the desktop's display settings, or pick a simulated view below.",
                            support.route)};
    }
    // A calibration may have found a higher peak, or chosen a lower white.
    if (const std::string advice = noHeadroomAdvice(capabilities.display);
        !advice.empty() && !hasHeadroom(choice.levels.peakNits, choice.levels.paperWhiteNits)) {
        return {false, fmt::format("Native {}, but no headroom", mode.title), advice};
    }
    if (isDecoded(capabilities, choice.mode))
        return {true, fmt::format("Real HDR: {}, decoded by hdrlab", mode.title), support.reason};
    return {true, fmt::format("Native HDR: {}", mode.title), support.reason};
}

}  // namespace hdrlab::ui
