// Patches, and details such as lines and letters, that only one picture has.
#include <atomic>

#include "renderer/image/compare/jitter/change.hpp"
#include "renderer/image/compare/jitter/checks.hpp"
#include "renderer/image/compare/regions.hpp"

namespace hdrlab::jitter {
namespace {

// Over 1, because a render is not only a mix of the other one's pixels: its textures alias too.
constexpr float kReach = 1.25f;
// The centres of 5x5 blocks that make a patch. Fewer may be the blurred reflection of a glint.
constexpr size_t kSmallestPatch = 20;

// A detail has few pixels, so each must be outside the range by this many times the limit.
constexpr float kDetailOverLimit = 4;
constexpr float kShapeOverLimit = 10;
// A new pixel must also stand out from waves or grain, by this many times their mean ΔE.
constexpr float kOverUnrest = 2;
// The least change and height of a bold shape. Reflected glints are dimmer, and waves are lower.
constexpr float kBoldNits = 60;
constexpr float kBoldHeight = 1.5f;

// What a pixel that is outside the other picture's range is a sign of. Each is one bit.
enum Sign : uint8_t {
    kFaintLine = 1,   // A line that is as high as the other picture's range across it.
    kLine = 2,        // One that is three times as high.
    kNew = 4,         // A change that was not taken from a neighbour, or given to one.
    kShape = 8,       // A new pixel of a sharp shape.
    kBoldShape = 16,  // One that is thick and bright, where the other picture is plain.
};

// The more easily jitter makes a sign, the more pixels must show it together. A sliver of geometry
// that only one GPU's samples hit is short, and lies along an edge. Flipped edges and glints make
// up to 5 new pixels, and with a turn of the camera up to 16 of a shape, or 4 of a bold one.
struct Detail {
    Sign sign;
    size_t leastPixels;
    int reach;  // Half the widest gap between them, in pixels.
    // Of all the pixels that have changed, the share that must have the sign. If so many are new,
    // nothing has shifted.
    float leastShare = 0;
};
constexpr std::array<Detail, 5> kDetails{
    {{kFaintLine, 80, 1}, {kLine, 24, 1}, {kNew, 9, 2, 0.3f}, {kShape, 24, 3}, {kBoldShape, 6, 2}}};

class Tile {
public:
    Tile(const Pair& pair, const Box& box)
        : pair_(pair),
          box_(box),
          lightA_(pair.a.light(box)),
          lightB_(pair.b.light(box)),
          a_(pair.a.points(lightA_)),
          b_(pair.b.points(lightB_)) {
        for (int c = 0; c < 3; ++c) excess_[c] = excessOf(a_[c], b_[c], kReach);
        farOut_ = marksLongerThan(excess_, kDetailOverLimit * pair.limit);
    }

    // Marks each pixel of `inner` whose 5x5 block is all on one side of the other picture's range.
    void markPatches(const Box& inner, Marks& patches) const {
        // Most tiles have no block that is all outside it, which is far quicker to find.
        if (countOf(eroded(eroded(marksLongerThan(excess_, pair_.limit)))) == 0) return;
        Planes shared;
        for (int c = 0; c < 3; ++c) shared[c] = shared3x3(shared3x3(excess_[c]));
        const Marks centres = marksLongerThan(shared, pair_.limit);
        for (int y = inner.corner.y; y < inner.end().y; ++y) {
            for (int x = inner.corner.x; x < inner.end().x; ++x) {
                const glm::ivec2 p = glm::ivec2(x, y) - box_.corner;
                if (centres.at(p.x, p.y) != 0 && !isAllowed(p)) patches.at(x, y) = 1;
            }
        }
    }

    // Sets the signs of the pixels of `inner`, and returns how many of them have changed.
    size_t markSigns(const Box& inner, const Plane& unrest, Grid<uint8_t>& signs) const {
        const float least = kDetailOverLimit * pair_.limit;
        size_t changed = 0;
        for (int y = inner.corner.y; y < inner.end().y; ++y) {
            const std::span deltaE = pair_.deltaE.row(y).subspan(inner.corner.x, inner.size.x);
            for (int x = 0; x < inner.size.x; ++x) {
                const glm::ivec2 pixel(inner.corner.x + x, y);
                if (deltaE[x] > least && !isAllowed(pixel - box_.corner)) {
                    ++changed;
                    signs.at(pixel.x, y) = signsAt(pixel, unrest);
                }
            }
        }
        return changed;
    }

private:
    uint8_t signsAt(glm::ivec2 pixel, const Plane& unrest) const {
        const glm::ivec2 p = pixel - box_.corner;
        if (farOut_.at(p.x, p.y) == 0 || isShiftedIn(pixel)) return 0;
        // Pixels may have been mixed as linear light or as a signal, so it must hold in both.
        const Change seen(a_, b_, p);
        const Change light(lightA_, lightB_, p);
        uint8_t signs = 0;
        for (const glm::ivec2 step : {glm::ivec2(1, 0), glm::ivec2(0, 1)}) {
            float height = seen.heightOfLine(step);
            if (height >= 1) height = std::min(height, light.heightOfLine(step));
            if (height >= 1) signs |= height >= 3 ? kFaintLine | kLine : kFaintLine;
        }
        if (seen.isGivenAway() || light.isGivenAway() || light.isGlow()) return signs;
        const auto [distance, height] = seen.excess({1, 1});
        const glm::ivec2 cell = glm::min(pixel / kMeanCell, unrest.size() - 1);
        if (!unrest.all().empty() && distance < kOverUnrest * unrest.at(cell.x, cell.y))
            return signs;
        signs |= kNew;
        // A shift may bring the tip of any shape into the picture.
        if (distance < kShapeOverLimit * pair_.limit || isOutermost(pixel) || !light.isInShape())
            return signs;
        const bool isBright = !pair_.a.image().isData && light.size() > kBoldNits;
        if (isBright && height > kBoldHeight && light.isThick()) signs |= kBoldShape;
        return signs | kShape;
    }

    bool isAllowed(glm::ivec2 p) const {
        return pair_.allowance.covers(box_.corner + p, colorAt(lightA_, p), colorAt(lightB_, p));
    }

    bool isOutermost(glm::ivec2 pixel) const {
        const glm::ivec2 fromEdge = glm::min(pixel, pair_.deltaE.size() - 1 - pixel);
        return std::min(fromEdge.x, fromEdge.y) == 0;
    }

    // What a shift brings in from outside may be black, which dims the outermost pixels.
    bool isShiftedIn(glm::ivec2 pixel) const {
        if (!isOutermost(pixel)) return false;
        const float a = glm::length(colorAt(lightA_, pixel - box_.corner));
        const float b = glm::length(colorAt(lightB_, pixel - box_.corner));
        return std::max(a, b) < 2.2f * std::min(a, b);
    }

    const Pair& pair_;
    Box box_;
    Planes lightA_;
    Planes lightB_;
    Planes a_;
    Planes b_;
    Planes excess_;
    Marks farOut_;
};

bool hasAnyOverLimit(const Pair& pair, const Box& box) {
    for (int y = box.corner.y; y < box.end().y; ++y) {
        if (std::ranges::any_of(pair.deltaE.row(y).subspan(box.corner.x, box.size.x),
                                [&](float deltaE) { return deltaE > pair.limit; })) {
            return true;
        }
    }
    return false;
}

}  // namespace

Marks patchesAndDetails(const Pair& pair) {
    const glm::ivec2 size = pair.deltaE.size();
    Marks patches(size);
    Grid<uint8_t> signs(size);
    std::atomic<size_t> changed = 0;
    // The mean ΔE of each cell, as far as it fills 3x3 cells. Waves and grain do; a label does not.
    const Plane unrest = dilated(eroded(pair.survey.meanDeltaE));
    const auto lookAt = [&](const Box& box) {
        if (!hasAnyOverLimit(pair, box)) return;
        // One pixel for the ranges, and two for the blocks. Shapes need three too.
        const Tile tile(pair, box.grown(3, size));
        tile.markPatches(box, patches);
        changed += tile.markSigns(box, unrest, signs);
    };
    forEachTile(size, lookAt, {240, 48});

    Marks marks = dilated(dilated(withoutSmallGroups(patches, kSmallestPatch)));
    for (const Detail& detail : kDetails) {
        const Marks pixels = mapped(
            [sign = detail.sign](uint8_t all) -> uint8_t { return (all & sign) != 0 ? 1 : 0; },
            signs);
        if (static_cast<float>(countOf(pixels)) > detail.leastShare * static_cast<float>(changed))
            addMarks(marks, withoutSmallGroups(pixels, detail.leastPixels, detail.reach));
    }
    return marks;
}

}  // namespace hdrlab::jitter
