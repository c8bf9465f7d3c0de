/// \file
/// What the numbers in a texture mean. A nit is one candela per square metre.
#pragma once

#ifndef __cpp_impl_three_way_comparison
#error "hdrlab's C++ headers need C++20. With an older C++, or with C, include <hdrlab/hdrlab.h>."
#endif

#include <optional>

namespace hdrlab {

/// A colour without its brightness: CIE 1931 (x, y).
struct Chromaticity {
    double x = 0;
    double y = 0;
    bool operator==(const Chromaticity&) const = default;
};

inline constexpr Chromaticity kD65{0.3127, 0.3290};

/// The colours of pure red, green and blue, and of all three together.
struct Primaries {
    Chromaticity red{};
    Chromaticity green{};
    Chromaticity blue{};
    Chromaticity white = kD65;
    bool operator==(const Primaries&) const = default;
};

/// Those of sRGB too.
inline constexpr Primaries kRec709{{0.640, 0.330}, {0.300, 0.600}, {0.150, 0.060}};
/// Display P3, with D65 and not the cinema's white.
inline constexpr Primaries kP3{{0.680, 0.320}, {0.265, 0.690}, {0.150, 0.060}};
inline constexpr Primaries kRec2020{{0.708, 0.292}, {0.170, 0.797}, {0.131, 0.046}};

/// The three standard gamuts, narrowest first.
enum class Gamut { rec709, p3, rec2020 };

/// The meaning of linear RGB values. A negative value is a colour outside the primaries.
struct ColorSpace {
    Primaries primaries = kRec709;
    /// The light of 1.0, for absolute values. Without it, 1.0 is paper white, whatever that is.
    std::optional<float> nitsOfOne{};
    bool operator==(const ColorSpace&) const = default;
};

/// ITU-R BT.2408's HDR reference white: the paper white to assume when nothing says otherwise.
inline constexpr float kReferenceWhiteNits = 203;
/// The peak to assume when nothing says otherwise.
inline constexpr float kDefaultPeakNits = 1000;

}  // namespace hdrlab
