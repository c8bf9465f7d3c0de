// Decoding the transfer functions that image files use.
#pragma once

#include <string>

#include "renderer/output/color/color_space.hpp"

namespace hdrlab {

enum class Transfer { linear, srgb, gamma22, gamma24, pq, hlg };

std::string describe(Transfer transfer);

// PQ and HLG decode to nits. The others decode to light relative to white.
constexpr bool isAbsolute(Transfer transfer) {
    return transfer == Transfer::pq || transfer == Transfer::hlg;
}

// Decodes one channel. For HLG the result is scene light, which nitsFromHlgScene() finishes.
float linearFromSignal(float signal, Transfer transfer);

// A pure power law, mirrored below zero.
float linearFromGamma(float signal, float gamma);

// ITU-R BT.2100's OOTF for a 1000-nit display, whose system gamma is 1.2.
glm::vec3 nitsFromHlgScene(glm::vec3 scene, glm::vec3 luminanceWeights);

}  // namespace hdrlab
