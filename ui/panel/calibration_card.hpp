// What the panel holds while the calibration is open.
#pragma once

#include "ui/model.hpp"

namespace hdrlab::ui {

void calibrationCard(const Model& model, const CalibrationPage& page);

}  // namespace hdrlab::ui
