// The CIE chromaticity diagrams.
#pragma once

#include <optional>
#include <span>

#include "renderer/output/color/primaries.hpp"

namespace hdrlab {

// The colours of single wavelengths for the CIE 1931 observer, from 380 nm to 700 nm.
std::span<const Chromaticity> spectralLocus();

// Empty for a colour too dark to have one.
std::optional<Chromaticity> chromaticityOf(glm::vec3 rec2020Nits);

// Where a colour lies in the square that a diagram is drawn in, from 0 to 1 rightward and upward.
// `uniform` picks CIE 1976 u′v′, where equal distances look more nearly equal, in place of xy.
glm::vec2 diagramPosition(Chromaticity color, bool uniform);

// The coordinate at the square's right and top edges.
constexpr double diagramExtent(bool uniform) {
    return uniform ? 0.65 : 0.86;
}

}  // namespace hdrlab
