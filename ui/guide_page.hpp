// What the panel shows of a guide, which is a lesson or the calibration.
#pragma once

#include "renderer/settings/setting_spec.hpp"

namespace hdrlab::ui {

struct GuidePage {
    std::string title;
    std::string caution;
    std::string text;  // With {formulas}, as withNumbers() reads them.
    size_t step = 0;
    size_t stepCount = 1;
    std::string finishLabel;  // Of the button on the last step.
    std::string pointsAt;     // A control of the panel.
    // If set, this is the only control, and the tabs are hidden.
    const Setting* slider = nullptr;
    bool operator==(const GuidePage&) const = default;
};

}  // namespace hdrlab::ui
