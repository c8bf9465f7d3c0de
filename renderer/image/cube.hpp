// A colour look-up table, and the .cube format of Adobe and of DaVinci Resolve.
#pragma once

#include <string_view>
#include <vector>

#include "renderer/output/color/math.hpp"

namespace hdrlab {

inline constexpr int kMaxCubeSize = 129;
inline constexpr int kMaxCurveSize = 65536;
inline constexpr size_t kMaxLutBytes = size_t{160} << 20;

struct Lut {
    glsl::LutShape shape{};       // Its `rows` is left null.
    std::vector<glm::vec3> rows;  // The 1D table's, then the 3D table's with red changing fastest.
};

// Throws InputError with the line and the cause.
Lut parseCube(std::string_view text);

}  // namespace hdrlab
