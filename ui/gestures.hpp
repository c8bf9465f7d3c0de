// The pointer on the picture. Dragging and scrolling orbit the scene, or pan and zoom the image; a
// click follows a pixel, and a right click resets the view.
#pragma once

#include "ui/model.hpp"

namespace hdrlab::ui {

void applyGestures(const Model& model);

// For when the free area has changed: pans a zoomed image so that the followed pixel is in it.
void panToFollowedPixel(const Model& model);

}  // namespace hdrlab::ui
