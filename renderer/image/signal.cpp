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

SignalDecoder::SignalDecoder(const Signal& signal) : signal_(signal) {
    const bool srgb = signal.sdrTransfer == SdrTransfer::srgb;
    const Transfer transfer =
        signal.mode == Mode::pq ? Transfer::pq : (srgb ? Transfer::srgb : Transfer::gamma22);
    if (signal.mode != Mode::pq) {
        toNits_ = conversion(kRec2020, kRec709) *
                  (signal.mode == Mode::scrgb ? glsl::kScrgbNits : signal.peakNits);
    }
    for (int code = 0; signal.mode != Mode::scrgb && code <= maxCodeOf(signal.mode); ++code) {
        light_.push_back(linearFromSignal(
            static_cast<float>(code) / static_cast<float>(maxCodeOf(signal.mode)), transfer));
    }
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
