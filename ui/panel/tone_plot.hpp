// The live plot of the grade and tone curve, from the same code as the shader.
#pragma once

#include "renderer/settings/frame.hpp"

namespace hdrlab::ui {

// With side B's curve too, if there is one.
void tonePlot(const Frame& frame, bool showsAll);

}  // namespace hdrlab::ui
