#include "renderer/image/signal.hpp"

#include <algorithm>

#include <half.h>

#include "renderer/output/color/math.hpp"

namespace hdrlab {

glm::vec3 Signal::valueAt(int x, int y) const {
    const auto pixel = pixels.at(x, y);
    if (mode != Mode::scrgb) return {pixel.r, pixel.g, pixel.b};
    return {imath_half_to_float(pixel.r), imath_half_to_float(pixel.g),
            imath_half_to_float(pixel.b)};
}

LightLevels lightLevelsOf(const Signal& signal) {
    constexpr int kMaxCode = maxCodeOf(Mode::pq);
    std::array<size_t, kMaxCode + 1> counts{};
    for (const auto& pixel : signal.pixels.all()) ++counts[std::max({pixel.r, pixel.g, pixel.b})];

    LightLevels levels;
    double sum = 0;
    for (size_t code = 0; code < counts.size(); ++code) {
        if (counts[code] == 0) continue;
        levels.maxCll = glsl::nitsFromPq(static_cast<float>(code) / kMaxCode);
        sum += static_cast<double>(levels.maxCll) * static_cast<double>(counts[code]);
    }
    levels.maxFall = static_cast<float>(sum / static_cast<double>(signal.pixels.all().size()));
    return levels;
}

}  // namespace hdrlab
