// The middle of the Picture tab: the grade and the tone mapping.
#pragma once

#include "ui/model.hpp"

namespace hdrlab::ui {

void mainRows(const Model& model);
// The plot, and the buttons that show every tone mapper.
void toneCurves(const Model& model);

}  // namespace hdrlab::ui
