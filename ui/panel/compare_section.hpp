// Comparing two pictures in the window.
#pragma once

#include "ui/model.hpp"

namespace hdrlab::ui {

// It turns that one comparison on and off.
void hdrBesideSdrButton(const Model& model, float width);

// The panel's section.
void compareSection(const Model& model);

}  // namespace hdrlab::ui
