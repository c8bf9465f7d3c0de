// What a comparison adds to the picture: the wipe's handle, the sides' names, or the heat map's
// legend.
#pragma once

#include "ui/model.hpp"

namespace hdrlab::ui {

void splitMarks(const Model& model);

}  // namespace hdrlab::ui
