// Gamuts that files come in, besides the three that displays are driven in.
#pragma once

#include "renderer/output/color/primaries.hpp"

namespace hdrlab {

// SMPTE ST 2065-1, and ACEScg.
inline constexpr Chromaticity kAcesWhite{0.32168, 0.33767};
inline constexpr Primaries kAp0{{0.7347, 0.2653}, {0, 1}, {0.0001, -0.077}, kAcesWhite};
inline constexpr Primaries kAp1{{0.713, 0.293}, {0.165, 0.83}, {0.128, 0.044}, kAcesWhite};

inline constexpr Primaries kAdobeRgb{{0.64, 0.33}, {0.21, 0.71}, {0.15, 0.06}};
inline constexpr Primaries kXyz{{1, 0}, {0, 1}, {0, 0}};

// As describe(), but it knows XYZ and the ACES gamuts too.
std::string nameOf(const Primaries& primaries);

// What --input-primaries takes.
enum class InputGamut { rec709, p3, rec2020, ap0, ap1 };

inline const Primaries& primariesOf(InputGamut gamut) {
    static constexpr std::array kAll{kRec709, kP3, kRec2020, kAp0, kAp1};
    return kAll[static_cast<size_t>(gamut)];
}

}  // namespace hdrlab
