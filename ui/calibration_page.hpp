// What the panel shows of the calibration.
#pragma once

#include "renderer/settings/setting_spec.hpp"

namespace hdrlab::ui {

struct CalibrationPage {
    std::string title;
    std::string caution;
    std::string text;
    size_t step = 0;
    size_t stepCount = 1;
    const Setting* slider = nullptr;
};

}  // namespace hdrlab::ui
