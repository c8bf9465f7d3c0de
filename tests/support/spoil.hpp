// Changing a picture as another GPU, or a fault, would.
#pragma once

#include <glm/vec3.hpp>

#include "renderer/image/planes.hpp"

namespace hdrlab::test {

using Nits = Grid<glm::vec3>;  // Rec.2020.

// By linear interpolation, in pixels.
Nits shifted(const Nits& picture, glm::vec2 shift);
// A third of the pixels on edges take the colour of the other side.
Nits withEdgesFlipped(const Nits& picture);
Nits in10Bits(const Nits& picture, bool dithered);
// Each pixel's light is scaled by Gaussian noise with a deviation of 3%.
Nits withGrain(Nits picture, unsigned seed);
Nits withBox(Nits picture, const Box& box, glm::vec3 nits);

}  // namespace hdrlab::test
