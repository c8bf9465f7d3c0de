// Colour gamuts. Every matrix in the program is derived from chromaticities.
#pragma once

#include <array>
#include <string>

#include <glm/mat3x3.hpp>
#include <glm/vec2.hpp>
#include <glm/vec3.hpp>
#include <hdrlab/color.hpp>

namespace hdrlab {

inline constexpr std::array kGamuts{Gamut::rec709, Gamut::p3, Gamut::rec2020};

const Primaries& primariesOf(Gamut gamut);

// "Rec.709", "P3" or "Rec.2020", else the coordinates.
std::string describe(const Primaries& primaries);

// Files store chromaticities rounded. Returns the standard gamut if these are one, else the input.
Primaries snapToStandard(const Primaries& primaries);

// False if the three do not span a triangle, or white has no luminance.
bool isUsable(const Primaries& primaries);

// To CIE XYZ with D65 white. Another white is adapted with the Bradford transform, except that
// data which is XYZ already is left as it is.
glm::dmat3 xyzFromRgb(const Primaries& primaries);

// The same with the primaries' own white.
glm::dmat3 unadaptedXyzFromRgb(const Primaries& primaries);

// `conversion(to, from) * rgb`. Exactly the identity when the two are the same.
glm::mat3 conversion(const Primaries& to, const Primaries& from);

// dot(luminanceWeights(primaries), rgb) is Y.
glm::vec3 luminanceWeights(const Primaries& primaries);

}  // namespace hdrlab
