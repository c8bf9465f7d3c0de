// An image's own values, written on its pixels when it is zoomed far in.
#pragma once

#include "ui/model.hpp"

namespace hdrlab::ui {

void pixelMarks(const Model& model);

}  // namespace hdrlab::ui
