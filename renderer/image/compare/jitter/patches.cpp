// Patches and lines that only one picture has.
#include "renderer/image/compare/jitter/checks.hpp"
#include "renderer/image/compare/regions.hpp"

namespace hdrlab::jitter {
namespace {

// Over 1, because a render is not only a mix of the other one's pixels: its textures alias too.
constexpr float kReach = 1.25f;
// The centres of 5x5 blocks that make a patch. Fewer may be the blurred reflection of a glint.
constexpr size_t kSmallestPatch = 20;

// A sliver of geometry that only one GPU's samples hit is short, and lies along an edge. So the
// shorter a line is, the further it must stand out of the other picture's range across it.
struct LineKind {
    size_t leastPixels;
    uint8_t leastHeight;  // As a multiple of that range.
};
constexpr std::array<LineKind, 2> kLineKinds{{{24, 3}, {80, 1}}};
// A line is only one pixel of evidence across, so it must be this many times the limit.
constexpr float kLineOverLimit = 4;
// A pixel beside a line is still if it has less than this share of the line's change.
constexpr float kStill = 0.1f;

// A sharp filter rings beside an edge that has moved, by far less than the edge itself changes.
constexpr float kMostBeside = 3;

// When little else differs, nothing has shifted, and fewer pixels are evidence enough.
constexpr size_t kSmallestNewFeature = 10;
constexpr float kLeastShareThatIsNew = 0.3f;

// Five pixels in a row.
using Section = std::array<glm::vec3, 5>;

Section sectionAt(const Planes& planes, glm::ivec2 middle, glm::ivec2 step) {
    Section section{};
    for (int i = 0; i < 5; ++i)
        section[i] = colorAt(
            planes, glm::clamp(middle + (i - 2) * step, glm::ivec2(0), planes[0].size() - 1));
    return section;
}

// If `own` cuts through a sharp line at its middle, that line's height over the range of `other`.
float heightOfLine(const Section& own, const Section& other) {
    const glm::vec3 change = own[2] - other[2];
    const auto share = [&](int i) {
        return glm::dot(own[i] - other[i], change) / glm::dot(change, change);
    };
    const auto isStill = [&](int i) { return std::abs(share(i)) < kStill; };
    // What a shift takes from a line, it gives to a pixel beside it. A glow has no still side.
    const auto isAlike = [&](int i) { return share(i) > -kStill && share(i) < kMostBeside; };
    const bool hasStillSide = (isStill(0) && isStill(1) && isAlike(3) && isAlike(4)) ||
                              (isStill(4) && isStill(3) && isAlike(1) && isAlike(0));
    if (!hasStillSide) return 0;
    const glm::vec3 low = glm::min(other[2], glm::min(other[1], other[3]));
    const glm::vec3 high = glm::max(other[2], glm::max(other[1], other[3]));
    return glm::distance(own[2], glm::clamp(own[2], low, high)) /
           (glm::distance(low, high) + 1e-20f);
}

// Whether a pixel's change is its own, and was not taken from a neighbour or given to one.
bool hasChangedByItself(const Planes& a, const Planes& b, glm::ivec2 p) {
    const glm::vec3 change = colorAt(b, p) - colorAt(a, p);
    for (int i = 0; i < 9; ++i) {
        const glm::ivec2 q =
            glm::clamp(p + glm::ivec2(i % 3 - 1, i / 3 - 1), glm::ivec2(0), a[0].size() - 1);
        if (glm::dot(colorAt(b, q) - colorAt(a, q), change) < -kStill * glm::dot(change, change))
            return false;
    }
    return true;
}

class Tile {
public:
    Tile(const Pair& pair, const Box& box)
        : pair_(pair),
          box_(box),
          lightA_(pair.a.light(box)),
          lightB_(pair.b.light(box)),
          a_(pair.a.points(lightA_)),
          b_(pair.b.points(lightB_)) {
        Planes excess;
        Planes shared;
        for (int c = 0; c < 3; ++c) {
            excess[c] = excessOf(a_[c], b_[c], kReach);
            shared[c] = shared3x3(shared3x3(excess[c]));
        }
        patches_ = marksLongerThan(shared, pair.limit);
        farOut_ = marksLongerThan(excess, kLineOverLimit * pair.limit);
    }

    // Whether the 5x5 block around a pixel is all on one side of the other picture's range.
    bool isInPatch(glm::ivec2 pixel) const {
        const glm::ivec2 p = pixel - box_.corner;
        return patches_.at(p.x, p.y) != 0 && !isAllowed(p);
    }

    // Whether a pixel is far outside the other picture's range, with nothing to excuse it.
    bool isFarOut(glm::ivec2 pixel) const {
        const glm::ivec2 p = pixel - box_.corner;
        return farOut_.at(p.x, p.y) != 0 && !isAllowed(p) && !isShiftedIn(pixel);
    }

    bool isNew(glm::ivec2 pixel) const {
        return hasChangedByItself(a_, b_, pixel - box_.corner) &&
               hasChangedByItself(lightA_, lightB_, pixel - box_.corner);
    }

    // 0 if neither picture has a line of its own here.
    uint8_t lineHeightAt(glm::ivec2 pixel) const {
        const glm::ivec2 p = pixel - box_.corner;
        float most = 0;
        for (const glm::ivec2 step : {glm::ivec2(1, 0), glm::ivec2(0, 1)}) {
            const auto height = [&](const Planes& own, const Planes& other) {
                return heightOfLine(sectionAt(own, p, step), sectionAt(other, p, step));
            };
            // Pixels may have been mixed as linear light or as a signal, so it must hold in both.
            if (const float ofA = height(a_, b_); ofA >= 1)
                most = std::max(most, std::min(ofA, height(lightA_, lightB_)));
            if (const float ofB = height(b_, a_); ofB >= 1)
                most = std::max(most, std::min(ofB, height(lightB_, lightA_)));
        }
        return static_cast<uint8_t>(std::min(most, 255.0f));
    }

private:
    bool isAllowed(glm::ivec2 p) const {
        return pair_.allowance.covers(box_.corner + p, colorAt(lightA_, p), colorAt(lightB_, p));
    }

    // What a shift brings in from outside may be black, which dims the outermost pixels.
    bool isShiftedIn(glm::ivec2 pixel) const {
        const glm::ivec2 fromEdge = glm::min(pixel, pair_.deltaE.size() - 1 - pixel);
        if (std::min(fromEdge.x, fromEdge.y) > 0) return false;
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
    Marks patches_;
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

Marks patchesAndLines(const Pair& pair) {
    const glm::ivec2 size = pair.deltaE.size();
    Marks patches(size);
    Grid<uint8_t> heights(size);
    Marks news(size);
    const auto lookAt = [&](const Box& box) {
        if (!hasAnyOverLimit(pair, box)) return;
        // One pixel for the ranges, and two for the blocks.
        const Tile tile(pair, box.grown(3, size));
        for (int y = box.corner.y; y < box.end().y; ++y) {
            for (int x = box.corner.x; x < box.end().x; ++x) {
                if (tile.isInPatch({x, y})) {
                    patches.at(x, y) = 1;
                } else if (tile.isFarOut({x, y})) {
                    heights.at(x, y) = tile.lineHeightAt({x, y});
                    news.at(x, y) = tile.isNew({x, y}) ? 1 : 0;
                }
            }
        }
    };
    forEachTile(size, lookAt, {240, 48});

    Marks marks = dilated(dilated(withoutSmallGroups(patches, kSmallestPatch)));
    for (const LineKind kind : kLineKinds) {
        const Marks lines = mapped(
            [=](uint8_t height) -> uint8_t { return height >= kind.leastHeight ? 1 : 0; }, heights);
        // Where a line crosses something else, it may have a gap.
        addMarks(marks, withoutSmallGroups(lines, kind.leastPixels, 1));
    }
    const size_t changed = countOf(marksOver(pair.deltaE, kLineOverLimit * pair.limit));
    if (static_cast<float>(countOf(news)) > kLeastShareThatIsNew * static_cast<float>(changed))
        addMarks(marks, withoutSmallGroups(news, kSmallestNewFeature, 2));
    return marks;
}

}  // namespace hdrlab::jitter
