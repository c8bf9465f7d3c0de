// What the window adds to the view of all tone mappers.
#pragma once

#include "ui/model.hpp"

namespace hdrlab::ui {

// Frames the chosen one, and explains the one under the pointer.
void toneGridMarks(const Model& model);

}  // namespace hdrlab::ui
