#include "renderer/output/color/primaries.hpp"

#include <cmath>

#include <fmt/core.h>
#include <glm/matrix.hpp>

namespace hdrlab {
namespace {

glm::dvec3 xyz(Chromaticity c) {
    return {c.x, c.y, 1.0 - c.x - c.y};
}

glm::dvec3 xyzOfWhite(Chromaticity white) {
    return xyz(white) / white.y;
}

glm::dmat3 columnsOf(const Primaries& p) {
    return {xyz(p.red), xyz(p.green), xyz(p.blue)};
}

glm::dmat3 diagonal(glm::dvec3 d) {
    return {d.x, 0, 0, 0, d.y, 0, 0, 0, d.z};
}

glm::dmat3 bradfordToD65(Chromaticity white) {
    const glm::dmat3 conesFromXyz = glm::transpose(glm::dmat3{0.8951, 0.2664, -0.1614,  //
                                                              -0.7502, 1.7135, 0.0367,  //
                                                              0.0389, -0.0685, 1.0296});
    const glm::dvec3 gain = (conesFromXyz * xyzOfWhite(kD65)) / (conesFromXyz * xyzOfWhite(white));
    return glm::inverse(conesFromXyz) * diagonal(gain) * conesFromXyz;
}

bool isNear(Chromaticity a, Chromaticity b) {
    return std::abs(a.x - b.x) < 3e-4 && std::abs(a.y - b.y) < 3e-4;
}

bool hasCorners(const Primaries& p, const Primaries& corners) {
    return isNear(p.red, corners.red) && isNear(p.green, corners.green) &&
           isNear(p.blue, corners.blue);
}

}  // namespace

const Primaries& primariesOf(Gamut gamut) {
    if (gamut == Gamut::rec709) return kRec709;
    return gamut == Gamut::p3 ? kP3 : kRec2020;
}

std::string describe(const Primaries& primaries) {
    const Primaries p = snapToStandard(primaries);
    if (p == kRec709) return "Rec.709";
    if (p == kP3) return "P3";
    if (p == kRec2020) return "Rec.2020";
    return fmt::format("R {:.3f} {:.3f}, G {:.3f} {:.3f}, B {:.3f} {:.3f}", p.red.x, p.red.y,
                       p.green.x, p.green.y, p.blue.x, p.blue.y);
}

Primaries snapToStandard(const Primaries& primaries) {
    for (const Gamut gamut : kGamuts) {
        if (hasCorners(primaries, primariesOf(gamut)) && isNear(primaries.white, kD65)) {
            return primariesOf(gamut);
        }
    }
    return primaries;
}

bool isUsable(const Primaries& primaries) {
    if (!(primaries.white.y > 1e-3 && std::abs(glm::determinant(columnsOf(primaries))) > 1e-4)) {
        return false;
    }
    return std::isnormal(glm::determinant(xyzFromRgb(primaries)));
}

glm::dmat3 unadaptedXyzFromRgb(const Primaries& primaries) {
    // Scale each primary so that the three add up to white.
    const glm::dmat3 columns = columnsOf(primaries);
    return columns * diagonal(glm::inverse(columns) * xyzOfWhite(primaries.white));
}

glm::dmat3 xyzFromRgb(const Primaries& primaries) {
    if (hasCorners(primaries, {{1, 0}, {0, 1}, {0, 0}})) return glm::dmat3(1.0);
    const glm::dmat3 toXyz = unadaptedXyzFromRgb(primaries);
    return primaries.white == kD65 ? toXyz : bradfordToD65(primaries.white) * toXyz;
}

glm::mat3 conversion(const Primaries& to, const Primaries& from) {
    if (to == from) return glm::mat3(1.0f);
    return {glm::inverse(xyzFromRgb(to)) * xyzFromRgb(from)};
}

glm::vec3 luminanceWeights(const Primaries& primaries) {
    return glm::transpose(xyzFromRgb(primaries))[1];
}

}  // namespace hdrlab
