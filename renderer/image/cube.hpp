// The .cube format for look-up tables, of Adobe and of DaVinci Resolve.
#pragma once

#include <string_view>

#include <hdrlab/output_pass.hpp>

namespace hdrlab {

inline constexpr int kMaxCubeSize = 129;
inline constexpr int kMaxCurveSize = 65536;
inline constexpr size_t kMaxLutBytes = size_t{160} << 20;

// Throws InputError with the line and the cause.
Lut parseCube(std::string_view text);

}  // namespace hdrlab
