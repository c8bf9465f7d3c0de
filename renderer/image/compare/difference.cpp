#include "renderer/image/compare/difference.hpp"

#include <atomic>

#include <glm/geometric.hpp>

#include "renderer/image/compare/metric.hpp"

namespace hdrlab {
namespace {

// The channels of data have nothing to do with each other, so the worst of them counts.
Plane distances(const Planes& a, const Planes& b, bool isData) {
    const auto lengths = [&](auto length) {
        return mapped([=](float ax, float ay, float az, float bx, float by,
                          float bz) { return length(glm::vec3(ax - bx, ay - by, az - bz)); },
                      a[0], a[1], a[2], b[0], b[1], b[2]);
    };
    return isData ? lengths([](glm::vec3 v) { return largestChannel(glm::abs(v)); })
                  : lengths([](glm::vec3 v) { return glm::length(v); });
}

// PQ flattens out, so it cannot tell one vast light from another. Both are dimmed alike until it
// can.
float deltaEOfVastLight(const Metric& a, glm::vec3 pixelA, const Metric& b, glm::vec3 pixelB) {
    // An infinity that both have must not drown the other channels.
    for (int c = 0; c < 3; ++c) {
        if (std::isinf(pixelA[c]) && pixelA[c] == pixelB[c]) pixelA[c] = pixelB[c] = 0;
    }
    pixelA = sanitise(pixelA, FLT_MAX);
    pixelB = sanitise(pixelB, FLT_MAX);
    const float excess = std::max(largestChannel(glm::max(pixelA, pixelB)) / kLargestHalf, 1.0f);
    return glm::distance(a.point(a.lightOf(pixelA / excess)), b.point(b.lightOf(pixelB / excess)));
}

// Whether none of these pixels is NaN or beyond a half float.
HDRLAB_VECTORISED bool areOrdinary(const glm::vec3* pixels, int count) {
    int others = 0;
    for (const float value : std::span(&pixels->r, size_t{3} * count))
        others += std::abs(value) <= kLargestHalf ? 0 : 1;
    return others == 0;
}

Difference deltaEOf(const Image& a, const Image& b) {
    const Metric metricA(a);
    const Metric metricB(b);
    Plane deltaE = Plane::unset(a.pixels.size());
    std::atomic<bool> hasVastValues = false;
    forEachTile(deltaE.size(), [&](const Box& box) {
        Plane tile = distances(metricA.points(metricA.light(box)),
                               metricB.points(metricB.light(box)), a.isData);
        for (int y = 0; y < box.size.y; ++y) {
            const glm::vec3* rowA = &a.pixels.at(box.corner.x, box.corner.y + y);
            const glm::vec3* rowB = &b.pixels.at(box.corner.x, box.corner.y + y);
            if (areOrdinary(rowA, box.size.x) && areOrdinary(rowB, box.size.x)) continue;
            for (int x = 0; x < box.size.x; ++x) {
                if (areOrdinary(&rowA[x], 1) && areOrdinary(&rowB[x], 1)) continue;
                if (hasNan(rowA[x]) != hasNan(rowB[x])) {
                    tile.at(x, y) = NAN;
                } else if (!hasNan(rowA[x])) {
                    if (!hasVastValues) hasVastValues = true;
                    if (!a.isData)
                        tile.at(x, y) = deltaEOfVastLight(metricA, rowA[x], metricB, rowB[x]);
                }
            }
        }
        paste(tile, deltaE, box.corner);
    });
    return {.deltaE = std::move(deltaE), .hasVastValues = hasVastValues};
}

// Positive floats sort as their bits do.
size_t bucketOf(float value) {
    return std::bit_cast<uint32_t>(value) >> 16;
}

constexpr size_t kBuckets = size_t{1} << 16;

// Calls work(firstRow, endRow) for a few parts of the rows, and returns what each gave.
template <typename Work>
auto ofEachPart(const Plane& values, Work work) {
    const int parts = values.all().size() < 1'000'000 ? 1 : 8;
    std::vector<std::invoke_result_t<Work, int, int>> results(parts);
    parallelFor(parts, [&](int part) {
        results[part] = work(values.height() * part / parts, values.height() * (part + 1) / parts);
    });
    return results;
}

// The value with `rank` others below it. Counting first leaves only one bucket to be sorted.
float valueAtRank(const Plane& values, const std::vector<size_t>& counts, size_t rank) {
    size_t bucket = 0;
    while (rank >= counts[bucket]) rank -= counts[bucket++];
    if (bucket == 0) return 0;
    const auto inBucket = [&](int first, int end) {
        std::vector<float> found;
        for (int y = first; y < end; ++y) {
            for (const float value : values.row(y)) {
                if (bucketOf(value) == bucket) found.push_back(value);
            }
        }
        return found;
    };
    std::vector<float> candidates;
    for (const std::vector<float>& part : ofEachPart(values, inBucket))
        candidates.insert(candidates.end(), part.begin(), part.end());
    std::ranges::nth_element(candidates, candidates.begin() + static_cast<ptrdiff_t>(rank));
    return candidates[rank];
}

struct RowFigures {
    std::vector<uint32_t> counts;  // For each bucket.
    double sum = 0;
    float max = 0;
    glm::ivec2 worstPixel{};
    size_t overLimit = 0;
    size_t nans = 0;
    glm::ivec2 firstNan{};
};

RowFigures figuresOf(const Plane& deltaE, int first, int end, float limit) {
    RowFigures figures{std::vector<uint32_t>(kBuckets)};
    for (int y = first; y < end; ++y) {
        int x = 0;
        for (const float value : deltaE.row(y)) {
            if (std::isnan(value)) {
                if (figures.nans++ == 0) figures.firstNan = {x, y};
            } else {
                figures.sum += value;
                ++figures.counts[bucketOf(value)];
                figures.overLimit += value > limit ? 1 : 0;
                if (value > figures.max) {
                    figures.max = value;
                    figures.worstPixel = {x, y};
                }
            }
            ++x;
        }
    }
    return figures;
}

}  // namespace

Difference measureDifference(const Image& a, const Image& b, float limit, size_t maskedPixels) {
    Difference d = deltaEOf(a, b);
    std::vector<size_t> counts(kBuckets);
    double sum = 0;
    for (const RowFigures& part : ofEachPart(d.deltaE, [&](int first, int end) {
             return figuresOf(d.deltaE, first, end, limit);
         })) {
        std::ranges::transform(counts, part.counts, counts.begin(), std::plus());
        sum += part.sum;
        d.pixelsOverLimit += part.overLimit;
        if (d.oneSidedNans == 0) d.firstNan = part.firstNan;
        d.oneSidedNans += part.nans;
        if (part.max > d.max) {
            d.max = part.max;
            d.worstPixel = part.worstPixel;
        }
    }

    counts[0] -= maskedPixels;
    if (const size_t counted = d.deltaE.all().size() - d.oneSidedNans - maskedPixels; counted > 0) {
        d.mean = sum / static_cast<double>(counted);
        d.p99 = valueAtRank(d.deltaE, counts, (counted * 99 + 99) / 100 - 1);
    }
    return d;
}

}  // namespace hdrlab
