// The panel's account of the display, and of each mode on it.
#pragma once

#include "ui/model.hpp"

namespace hdrlab::ui {

void displaySection(const Model& model);

}  // namespace hdrlab::ui
