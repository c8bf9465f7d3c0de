// A gamut as the solid that it is: the CIE xy diagram is its floor, and luminance its height.
#pragma once

#include "renderer/settings/pipeline_setup.hpp"

namespace hdrlab::ui {

// Fills what is left of the current window. A drag changes `degrees`, which are its turn and the
// angle that it is seen from above.
void gamutSolid(const PipelineSetup& setup, glm::vec2& degrees);

}  // namespace hdrlab::ui
