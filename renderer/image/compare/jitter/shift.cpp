// A picture that has moved as a whole.
#include "renderer/image/compare/jitter/checks.hpp"
#include "renderer/image/compare/regions.hpp"

namespace hdrlab::jitter {
namespace {

constexpr int kShiftBlock = 16;
constexpr size_t kShiftBlocks = 24;
constexpr int kFurthestShift = 8;

// The blocks that differ most, of those that every shift keeps inside the picture and clear of
// the known faults.
std::vector<Box> worstBlocks(const Survey& survey, const Marks& known) {
    const Plane sums = foldCells<kShiftBlock / kMeanCell>(survey.meanDeltaE, std::plus<float>());
    std::vector<std::pair<float, Box>> blocks;
    for (int y = 1; y < sums.height() - 1; ++y) {
        for (int x = 1; x < sums.width() - 1; ++x) {
            if (sums.at(x, y) > 0)
                blocks.push_back(
                    {sums.at(x, y), {glm::ivec2(x, y) * kShiftBlock, glm::ivec2(kShiftBlock)}});
        }
    }
    std::ranges::sort(blocks, std::greater(), &std::pair<float, Box>::first);
    std::vector<Box> worst;
    for (const auto& [sum, block] : blocks) {
        if (worst.size() == kShiftBlocks) break;
        if (known.all().empty() || !hasMarks(known, block.grown(kFurthestShift, known.size())))
            worst.push_back(block);
    }
    return worst;
}

// Errors in intensity.
struct Matches {
    Plane byShift{glm::ivec2(2 * kFurthestShift + 1)};  // No shift is in the middle.
    float ofFlat = 0;  // Of matching each block of A with its own median.
};

Matches matchesOf(const Pair& pair, const Marks& known) {
    Matches matches;
    Plane& errors = matches.byShift;
    for (const Box& block : worstBlocks(pair.survey, known)) {
        const Plane a = pair.a.points(pair.a.light(block))[0];
        const Plane b =
            pair.b.points(pair.b.light(block.grown(kFurthestShift, pair.deltaE.size())))[0];
        std::vector<float> sorted(a.all().begin(), a.all().end());
        std::ranges::sort(sorted);
        const float median = sorted[sorted.size() / 2];
        for (int i = 0; i < kShiftBlock * kShiftBlock; ++i) {
            const glm::ivec2 p(i % kShiftBlock, i / kShiftBlock);
            const float own = a.at(p.x, p.y);
            matches.ofFlat += std::abs(own - median);
            for (int down = 0; down < errors.height(); ++down) {
                mapInto([own](float sum, float other) { return sum + std::abs(other - own); },
                        errors.row(down), &errors.at(0, down), &b.at(p.x, p.y + down));
            }
        }
    }
    return matches;
}

}  // namespace

Marks shift(const Pair& pair, const Marks& known) {
    const auto [errors, ofFlat] = matchesOf(pair, known);
    const float best = std::ranges::min(errors.all());
    // A shift that only takes a feature out of its block is no better than a flat match.
    const bool matches = best < 0.85f * ofFlat;
    const bool isFar = best < 0.7f * eroded(errors).at(kFurthestShift, kFurthestShift);
    // After half a pixel, no shift and one of a pixel are about as good.
    const bool isWholePixel = best < 0.4f * errors.at(kFurthestShift, kFurthestShift);
    if (!matches || (!isFar && !isWholePixel)) return {};

    Marks marks = marksOver(pair.deltaE, pair.limit);
    // A few edges may well all move by one pixel, but a picture that is full of detail may not.
    const bool isDetailed = countOf(marks) > marks.all().size() / 10;
    return isFar || isDetailed ? std::move(marks) : Marks();
}

}  // namespace hdrlab::jitter
