#include "renderer/image/file_primaries.hpp"

#include <cmath>

namespace hdrlab {

std::string nameOf(const Primaries& primaries) {
    const auto isAbout = [&](const Primaries& known) {
        return describe(primaries) == describe(known) &&
               std::abs(primaries.white.x - known.white.x) < 1e-3;
    };
    if (describe(primaries) == describe(kXyz)) return "CIE XYZ";
    if (isAbout(kAp0)) return "ACES AP0";
    return isAbout(kAp1) ? "ACES AP1" : describe(primaries);
}

}  // namespace hdrlab
