#include "ui/panel/status.hpp"

#include <fmt/core.h>

namespace hdrlab::ui {

Status statusOf(const DisplayCapabilities& capabilities, const ModeChoice& choice,
                std::optional<View> view) {
    const ModeInfo mode = infoOf(choice.mode);
    const ModeSupport& support = choice.support;
    if (choice.surface == choice.mode && !support.native) {
        return {false, fmt::format("{}, off screen", mode.title), support.reason};
    }
    if (!support.native) {
        constexpr std::array kViews{"fitted to SDR", "dimmed to SDR", "as a raw signal"};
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
                fmt::format("{} Frames reach the desktop through {}.",
                            capabilities.display.hdr
                                ? "This is not HDR, though the display is. Pick scRGB or PQ."
                                : "This is not HDR. Pick scRGB or PQ to see how HDR works.",
                            support.route)};
    }
    if (!capabilities.display.hdr) {
        return {false, fmt::format("Native {}, but the display is SDR", mode.title),
                fmt::format("It goes through {} to the compositor, which converts it. Turn HDR on "
                            "in the desktop's display settings, or pick a simulated view below.",
                            support.route)};
    }
    return {true, fmt::format("Native HDR: {}", mode.title), support.reason};
}

}  // namespace hdrlab::ui
