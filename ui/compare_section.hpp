// Comparing two pictures in the window.
#pragma once

#include "ui/setting_row.hpp"

namespace hdrlab::ui {

// The panel's section.
void compareSection(const Model& model, ControlBoxes& boxes);

// On the picture: the wipe's handle and labels, or the difference view's legend.
void splitMarks(const Model& model);

}  // namespace hdrlab::ui
