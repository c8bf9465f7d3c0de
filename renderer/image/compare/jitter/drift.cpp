// Wide areas whose mean light has changed, or that are rough in only one picture.
#include "renderer/image/compare/itp.hpp"
#include "renderer/image/compare/jitter/checks.hpp"
#include "renderer/image/compare/regions.hpp"

namespace hdrlab::jitter {
namespace {

constexpr size_t kFewestCells = 3;
// Of a cell's mean ΔE, the share that must be a change of its mean.
constexpr float kLeastShareOfUnrest = 0.25f;
// A shift of 0.4 leaves a fifth of the finest stripes, and far more of anything coarser.
constexpr float kRoughOverSmooth = 8;
// A rough cell's mean ΔE, as a multiple of the limit. Less is dither or grain.
constexpr float kRoughOverLimit = 4;

glm::ivec2 middleOf(glm::ivec2 cell) {
    return cell * kMeanCell + kMeanCell / 2;
}

Planes excessOfCells(const Planes& lightA, const Planes& lightB) {
    const Planes a = ItpSpace::get().fromRec2020(lightA);
    const Planes b = ItpSpace::get().fromRec2020(lightB);
    // A shift of just over half a pixel brings a cell this much nearer to its neighbour.
    constexpr float kCellReach = 0.55f / kMeanCell;
    return {excessOf(a[0], b[0], kCellReach), excessOf(a[1], b[1], kCellReach),
            excessOf(a[2], b[2], kCellReach)};
}

// A flat area may round to the next 10-bit code on another GPU.
bool isWithinOneCode(glm::vec3 a, glm::vec3 b) {
    const ItpSpace& itp = ItpSpace::get();
    const auto codes = [&](int c) { return std::abs(itp.pq(a[c]) - itp.pq(b[c])) * 1023; };
    return largestChannel({codes(0), codes(1), codes(2)}) < 1.1f;
}

// About the standard deviation of a cell's light, in nits. The mean of fourth roots falls short of
// the mean by 3/8 of the variance over the mean.
glm::vec3 spreadOf(const Survey::Side& side, glm::ivec2 cell) {
    const glm::vec3 mean = glm::max(colorAt(side.meanOfLight, cell), 0.0f);
    return glm::sqrt(mean * glm::max(mean - colorAt(side.meanOfRoots, cell), 0.0f) * (8 / 3.0f));
}

// The cells that are, with all their neighbours, far rougher in one picture than in the other.
Marks roughCells(const Pair& pair) {
    const auto& [a, b, unrest, glints] = pair.survey;
    Marks rough(unrest.size());
    for (int y = 0; y < rough.height(); ++y) {
        for (int x = 0; x < rough.width(); ++x) {
            if (unrest.at(x, y) <= kRoughOverLimit * pair.limit) continue;
            glm::vec3 less = spreadOf(a, {x, y});
            glm::vec3 more = spreadOf(b, {x, y});
            if (glm::length(less) > glm::length(more)) std::swap(less, more);
            const glm::vec3 light = colorAt(a.meanOfLight, {x, y});
            if (glm::length(more) > kRoughOverSmooth * glm::length(less) &&
                !pair.allowance.covers(middleOf({x, y}), light, light + more))
                rough.at(x, y) = 1;
        }
    }
    return eroded(rough);
}

}  // namespace

Marks drift(const Pair& pair) {
    const auto& [a, b, unrest, glints] = pair.survey;
    if (std::min(unrest.width(), unrest.height()) < 3) return {};
    const Planes ofLight = excessOfCells(a.meanOfLight, b.meanOfLight);
    const Planes ofRoots = excessOfCells(a.meanOfRoots, b.meanOfRoots);
    // The third value carries the step between the two on to a logarithm, which PQ is close to.
    const auto inAll = [](float light, float roots) {
        return minmod(minmod(light, roots), 2 * roots - light);
    };
    Planes shared;
    for (int c = 0; c < 3; ++c) shared[c] = shared3x3(mapped(inAll, ofLight[c], ofRoots[c]));

    Marks drifted = roughCells(pair);
    // Only the inner cells have all their neighbours.
    for (int y = 1; y < unrest.height() - 1; ++y) {
        for (int x = 1; x < unrest.width() - 1; ++x) {
            const glm::vec3 lightA = colorAt(a.meanOfLight, {x, y});
            const glm::vec3 lightB = colorAt(b.meanOfLight, {x, y});
            // Over so many pixels nothing is left of dither, but aliased textures leave a little.
            const float least = std::max(pair.limit / 2, kLeastShareOfUnrest * unrest.at(x, y));
            if (glm::length(colorAt(shared, {x, y})) > least && !isWithinOneCode(lightA, lightB) &&
                !pair.allowance.covers(middleOf({x, y}), lightA, lightB)) {
                drifted.at(x, y) = 1;
            }
        }
    }
    drifted = withoutSmallGroups(drifted, kFewestCells);
    if (drifted.all().empty()) return {};

    Marks marks(pair.deltaE.size());
    for (int y = 0; y < drifted.height() * kMeanCell; ++y) {
        const std::span cells = drifted.row(y / kMeanCell);
        for (size_t x = 0; x < cells.size(); ++x)
            std::fill_n(&marks.row(y)[x * kMeanCell], kMeanCell, cells[x]);
    }
    return marks;
}

}  // namespace hdrlab::jitter
