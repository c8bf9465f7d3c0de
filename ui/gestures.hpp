// Dragging and scrolling on the picture: they orbit the scene, or pan and zoom the image.
#pragma once

#include "ui/model.hpp"

namespace hdrlab::ui {

void applyGestures(const Model& model);

}  // namespace hdrlab::ui
