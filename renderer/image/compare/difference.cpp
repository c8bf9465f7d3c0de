#include "renderer/image/compare/difference.hpp"

#include <glm/geometric.hpp>

#include "renderer/image/compare/itp.hpp"
#include "renderer/image/light.hpp"
#include "renderer/support/parallel.hpp"

namespace hdrlab {
namespace {

Grid<float> deltaEOf(const Image& a, const Image& b) {
    const ItpSpace& itp = ItpSpace::get();
    const NitsOf nitsOfA(a.space);
    const NitsOf nitsOfB(b.space);
    const bool sameSpace =
        a.space.primaries == b.space.primaries && a.space.nitsOfOne == b.space.nitsOfOne;

    Grid<float> deltaE(a.pixels.size());
    parallelFor(deltaE.height(), [&](int y) {
        const std::span rowA = a.pixels.row(y);
        const std::span rowB = b.pixels.row(y);
        const std::span out = deltaE.row(y);
        for (size_t x = 0; x < out.size(); ++x) {
            if (sameSpace && rowA[x] == rowB[x]) continue;
            out[x] = hasNan(rowA[x]) != hasNan(rowB[x])
                         ? NAN
                         : glm::distance(itp.fromRec2020(nitsOfA(rowA[x])),
                                         itp.fromRec2020(nitsOfB(rowB[x])));
        }
    });
    return deltaE;
}

// Positive floats sort as their bits do.
size_t bucketOf(float value) {
    return std::bit_cast<uint32_t>(value) >> 16;
}

// The value with `rank` others below it. Counting first leaves only one bucket to be sorted.
float valueAtRank(std::span<const float> values, const std::vector<size_t>& counts, size_t rank) {
    size_t bucket = 0;
    while (rank >= counts[bucket]) rank -= counts[bucket++];
    if (bucket == 0) return 0;
    std::vector<float> candidates;
    for (const float value : values) {
        if (bucketOf(value) == bucket) candidates.push_back(value);
    }
    std::ranges::nth_element(candidates, candidates.begin() + static_cast<ptrdiff_t>(rank));
    return candidates[rank];
}

}  // namespace

Difference measureDifference(const Image& a, const Image& b, float limit) {
    Difference d{.deltaE = deltaEOf(a, b)};
    std::vector<size_t> counts(size_t{1} << 16);
    double sum = 0;
    for (int y = 0; y < d.deltaE.height(); ++y) {
        int x = 0;
        for (const float value : d.deltaE.row(y)) {
            if (std::isnan(value)) {
                if (d.oneSidedNans++ == 0) d.firstNan = {x, y};
            } else {
                sum += value;
                ++counts[bucketOf(value)];
                d.pixelsOverLimit += value > limit ? 1 : 0;
                if (value > d.max) {
                    d.max = value;
                    d.worstPixel = {x, y};
                }
            }
            ++x;
        }
    }

    if (const size_t counted = d.deltaE.all().size() - d.oneSidedNans; counted > 0) {
        d.mean = sum / static_cast<double>(counted);
        d.p99 = valueAtRank(d.deltaE.all(), counts, (counted * 99 + 99) / 100 - 1);
    }
    d.worstNitsA = NitsOf(a.space)(a.pixels.at(d.worstPixel.x, d.worstPixel.y));
    d.worstNitsB = NitsOf(b.space)(b.pixels.at(d.worstPixel.x, d.worstPixel.y));
    return d;
}

}  // namespace hdrlab
