// The PQ colour bars of ITU-R BT.2111-2, in 10-bit full range.
#pragma once

#include <glm/vec3.hpp>

#include "renderer/source/patterns/sheet.hpp"

namespace hdrlab {

// In Rec.2020 nits. At 1920x1080 every edge is where the standard puts it.
void drawColorBars(Sheet<glm::vec3>& sheet);

}  // namespace hdrlab
