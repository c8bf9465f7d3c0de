#include "renderer/image/statistics.hpp"

#include <algorithm>
#include <cfloat>
#include <cmath>

#include <fmt/core.h>
#include <glm/glm.hpp>

#include "renderer/image/light.hpp"
#include "renderer/image/planes.hpp"

namespace hdrlab {

// The shader's own test, compiled here so that it can be inlined.
namespace inlined {
using namespace glm;
#include "color/channels.glsl"
#include "inspect/smallest_gamut.glsl"
}  // namespace inlined

namespace {

struct Tally {
    double min = HUGE_VAL;
    double max = -HUGE_VAL;
    double sum = 0;
    double maxChannel = 0;
    double channelSum = 0;
    std::array<size_t, 4> gamuts{};
    size_t count = 0;

    void add(const Tally& other) {
        min = std::min(min, other.min);
        max = std::max(max, other.max);
        sum += other.sum;
        maxChannel = std::max(maxChannel, other.maxChannel);
        channelSum += other.channelSum;
        for (size_t i = 0; i < gamuts.size(); ++i) gamuts[i] += other.gamuts[i];
        count += other.count;
    }
};

Tally tallyOf(const Planes& nits) {
    static const glm::vec3 kWeights = luminanceWeights(kRec2020);
    static const glm::mat3 kToRec709 = conversion(kRec709, kRec2020);
    static const glm::mat3 kToP3 = conversion(kP3, kRec2020);
    const Plane luminance =
        mappedColors([weights = kWeights](glm::vec3 v) { return glm::dot(weights, v); }, nits);
    // A NaN or an infinity in any channel has reached the luminance.
    const auto ifFinite = [&](const Plane& plane, float otherwise) {
        return mapped(
            [=](float y, float value) { return std::abs(y) <= FLT_MAX ? value : otherwise; },
            luminance, plane);
    };
    const Plane tops = ifFinite(
        mappedColors([](glm::vec3 v) { return std::max(largestChannel(v), 0.0f); }, nits), 0);
    const Plane gamuts =
        ifFinite(mappedColors(
                     [toRec709 = kToRec709, toP3 = kToP3](glm::vec3 v) {
                         return static_cast<float>(inlined::smallestGamut(v, toRec709, toP3));
                     },
                     nits),
                 -1);

    Tally tally{.min = foldAll<float>(ifFinite(luminance, INFINITY),
                                      [](float a, float b) { return std::min(a, b); }),
                .max = largestOf(ifFinite(luminance, -INFINITY)),
                .sum = sumOf(ifFinite(luminance, 0)),
                .maxChannel = largestOf(tops),
                .channelSum = sumOf(tops)};
    for (size_t gamut = 0; gamut < tally.gamuts.size(); ++gamut) {
        const auto isIn = [wanted = static_cast<float>(gamut)](float each) {
            return each == wanted ? 1.0f : 0.0f;
        };
        tally.gamuts[gamut] = static_cast<size_t>(sumOf(mapped(isIn, gamuts)));
        tally.count += tally.gamuts[gamut];
    }
    return tally;
}

// Finite values can overflow a float as nits, or in a sum. Those are tallied apart, scaled down.
Tally tallyWithHugeValues(const glm::mat3& toNits, const Grid<glm::vec3>& pixels, const Box& box) {
    const auto tallyOfKind = [&](bool wantsHuge, float scale) {
        const auto nitsOf = [=](glm::vec3 pixel) {
            const bool isHuge = largestChannel(glm::abs(pixel)) > 1e24f;
            return isHuge == wantsHuge ? toNits * (pixel * scale) : glm::vec3(NAN);
        };
        Tally tally = tallyOf(planesOf(nitsOf, pixels, box));
        for (double* nits :
             {&tally.min, &tally.max, &tally.sum, &tally.maxChannel, &tally.channelSum})
            *nits /= scale;
        return tally;
    };
    Tally tally = tallyOfKind(false, 1);
    tally.add(tallyOfKind(true, 0x1p-48f));
    return tally;
}

}  // namespace

Statistics statisticsOf(const Image& image) {
    const glm::mat3 toNits = NitsOf(image.space).matrix();
    const auto nitsOf = [toNits](glm::vec3 pixel) { return toNits * pixel; };
    const Grid<Tally> tiles = ofEachTile(image.pixels.size(), [&](const Box& box) {
        const Tally tally = tallyOf(planesOf(nitsOf, image.pixels, box));
        const bool isSound = tally.count == static_cast<size_t>(box.size.x) * box.size.y &&
                             std::max(tally.maxChannel, -tally.min) < 1e30;
        return isSound ? tally : tallyWithHugeValues(toNits, image.pixels, box);
    });
    Tally all;
    for (const Tally& tile : tiles.all()) all.add(tile);
    const size_t nonFinite = image.pixels.all().size() - all.count;
    if (all.count == 0) return {.nonFinitePixels = nonFinite};
    const auto count = static_cast<double>(all.count);
    Statistics result{all.min, all.sum / count, all.max, all.maxChannel, all.channelSum / count,
                      {},      nonFinite};
    for (size_t i = 0; i < all.gamuts.size(); ++i)
        result.gamutPercent[i] = 100 * static_cast<double>(all.gamuts[i]) / count;
    return result;
}

std::string describeGamut(const Statistics& statistics) {
    const auto [rec709, p3, rec2020, beyond] = statistics.gamutPercent;
    return fmt::format("Rec.709 {:.2f}%, P3 {:.2f}%, Rec.2020 {:.2f}%, beyond {:.2f}%", rec709, p3,
                       rec2020, beyond);
}

}  // namespace hdrlab
