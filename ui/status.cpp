#include "ui/status.hpp"

#include <fmt/core.h>

namespace hdrlab::ui {

Status statusOf(const Abilities& abilities, const ModeChoice& choice, View view) {
    const ModeInfo mode = infoOf(choice.mode);
    const ModeSupport& support = choice.support;
    if (choice.surface == choice.mode && !support.native) {
        return {false, fmt::format("{}, off screen", mode.title), support.reason};
    }
    if (!support.native) {
        constexpr std::array kViews{"fitted to SDR", "dimmed to SDR", "as a raw signal"};
        const char* shown = mode.hdr ? kViews[static_cast<size_t>(view)] : "on another depth";
        return {false, fmt::format("Simulated {}, {}", mode.title, shown),
                fmt::format("{} {}", support.reason, support.remedy)};
    }

    Status status{true, fmt::format("Native {}", mode.title), support.reason};
    if (!mode.hdr) {
        status.detail = abilities[Mode::pq].native
                            ? "This is not HDR. Pick scRGB or PQ to send it."
                            : "This is not HDR. Pick scRGB or PQ to see it simulated.";
    }
    return status;
}

}  // namespace hdrlab::ui
