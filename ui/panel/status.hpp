// The words of the badge: whether what is on screen is native or simulated, and why. No ImGui.
#pragma once

#include "renderer/settings/mode_choice.hpp"

namespace hdrlab::ui {

struct Status {
    bool native = false;  // And certain to be shown as it is meant.
    std::string headline;
    std::string detail;
};

// What to tell the user if HDR is on, but the desktop's white has reached the peak. Otherwise
// empty.
std::string noHeadroomAdvice(const DisplayInfo& display);

Status statusOf(const DisplayCapabilities& capabilities, const ModeChoice& choice,
                std::optional<View> view);

}  // namespace hdrlab::ui
