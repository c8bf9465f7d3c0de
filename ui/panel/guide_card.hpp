// The card at the top of the panel while a lesson or the calibration is open.
#pragma once

#include "ui/model.hpp"

namespace hdrlab::ui {

void guideCard(const Model& model, const GuidePage& page);

}  // namespace hdrlab::ui
