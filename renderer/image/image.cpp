#include "renderer/image/image.hpp"

#include <algorithm>
#include <cmath>

#include <glm/common.hpp>

#include "renderer/support/parallel.hpp"

namespace hdrlab {

std::array<float, kGamuts.size()> largestChannels(const Image& image) {
    std::array<glm::mat3, kGamuts.size()> toGamut{};
    for (size_t g = 0; g < kGamuts.size(); ++g) {
        toGamut[g] = conversion(primariesOf(kGamuts[g]), image.space.primaries);
    }

    Grid<float> perRow({kGamuts.size(), image.pixels.height()});
    parallelFor(image.pixels.height(), [&](int y) {
        for (size_t g = 0; g < kGamuts.size(); ++g) {
            glm::vec3 largest(0);
            for (const glm::vec3 rgb : image.pixels.row(y)) {
                if (std::isfinite(rgb.r + rgb.g + rgb.b)) largest = max(largest, toGamut[g] * rgb);
            }
            perRow.row(y)[g] = std::max({largest.r, largest.g, largest.b});
        }
    });

    std::array<float, kGamuts.size()> largest{};
    for (int y = 0; y < perRow.height(); ++y) {
        for (size_t g = 0; g < kGamuts.size(); ++g) {
            largest[g] = std::max(largest[g], perRow.row(y)[g]);
        }
    }
    return largest;
}

}  // namespace hdrlab
