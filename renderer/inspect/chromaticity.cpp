#include "renderer/inspect/chromaticity.hpp"

namespace hdrlab {

std::span<const Chromaticity> spectralLocus() {
    static constexpr std::array kLocus = std::to_array<Chromaticity>(
        {{0.1741, 0.0050}, {0.1714, 0.0051}, {0.1644, 0.0109}, {0.1566, 0.0177}, {0.1440, 0.0297},
         {0.1355, 0.0399}, {0.1241, 0.0578}, {0.1096, 0.0868}, {0.0913, 0.1327}, {0.0687, 0.2007},
         {0.0454, 0.2950}, {0.0235, 0.4127}, {0.0082, 0.5384}, {0.0039, 0.6548}, {0.0139, 0.7502},
         {0.0389, 0.8120}, {0.0743, 0.8338}, {0.1142, 0.8262}, {0.1547, 0.8059}, {0.1929, 0.7816},
         {0.2296, 0.7543}, {0.3016, 0.6923}, {0.3731, 0.6245}, {0.4441, 0.5547}, {0.5125, 0.4866},
         {0.5752, 0.4242}, {0.6270, 0.3725}, {0.6658, 0.3340}, {0.6915, 0.3083}, {0.7079, 0.2920},
         {0.7260, 0.2740}, {0.7347, 0.2653}});
    return kLocus;
}

std::optional<Chromaticity> chromaticityOf(glm::vec3 rec2020Nits) {
    static const glm::mat3 toXyz = xyzFromRgb(kRec2020);
    const glm::vec3 xyz = toXyz * rec2020Nits;
    const float sum = xyz.x + xyz.y + xyz.z;
    if (!(sum > 0.1f)) return std::nullopt;
    return Chromaticity{xyz.x / sum, xyz.y / sum};
}

glm::vec2 diagramPosition(Chromaticity color, bool uniform) {
    glm::dvec2 point(color.x, color.y);
    if (uniform) point *= glm::dvec2(4, 9) / (12 * color.y - 2 * color.x + 3);
    return point / diagramExtent(uniform);
}

}  // namespace hdrlab
