// The scopes and the overlays, each as a button of its own.
#pragma once

#include "ui/model.hpp"

namespace hdrlab::ui {

void scopeButtons(const Model& model);
void overlayButtons(const Model& model);

}  // namespace hdrlab::ui
