#include "renderer/source/patterns/lit_areas.hpp"

#include <random>

#include "renderer/source/patterns/sheet.hpp"

namespace hdrlab {
namespace {

// Each divides the 1000 seconds after which the window's clock starts again, so nothing jumps.
constexpr glm::vec2 kDotRoundTripSeconds(20, 12.5f);
constexpr float kStarCrossingSeconds = 125;

class Areas {
public:
    explicit Areas(glm::ivec2 pictureSize) : size(pictureSize) {}

    void add(glm::ivec2 first, glm::ivec2 end) {
        first = glm::max(first, 0);
        const glm::ivec2 extent = glm::min(end, size) - first;
        if (extent.x > 0 && extent.y > 0) rects.push_back({first.x, first.y, extent.x, extent.y});
    }
    void add(const Box& box) {
        add(glm::round(box.min * glm::vec2(size)), glm::round(box.max * glm::vec2(size)));
    }

    glm::ivec2 size;
    std::vector<Rect> rects;
};

// The 4 by 4 of ANSI contrast.
void addCheckerboard(Areas& areas) {
    for (int index = 0; index < 16; ++index) {
        if ((index + index / 4) % 2 == 0) areas.add(centred(100).cell(index, {4, 4}));
    }
}

// It starts in the middle, and bounces off the edges at a steady speed.
void addDot(Areas& areas, float seconds) {
    const int radius = std::max(std::min(areas.size.x, areas.size.y) / 40, 1);
    const glm::vec2 along =
        glm::abs(2.0f * glm::fract(seconds / kDotRoundTripSeconds + 0.75f) - 1.0f);
    const glm::ivec2 centre =
        radius + glm::ivec2(glm::round(along * glm::vec2(areas.size - 2 * radius)));
    for (int y = -radius; y < radius; ++y) {
        const auto half =
            static_cast<int>(std::lround(std::sqrt(radius * radius - std::pow(y + 0.5, 2))));
        areas.add(centre + glm::ivec2(-half, y), centre + glm::ivec2(half, y + 1));
    }
}

// What leaves on the right comes back on the left, so the total light never changes.
void addStars(Areas& areas, float seconds) {
    constexpr int kStars = 200;
    const int side = std::max(areas.size.y / 360, 1);
    const auto drift = static_cast<int>(glm::fract(seconds / kStarCrossingSeconds) *
                                        static_cast<float>(areas.size.x));
    std::minstd_rand random;  // The standard fixes its numbers.
    for (int star = 0; star < kStars; ++star) {
        const int x = (static_cast<int>(random() % areas.size.x) + drift) % areas.size.x;
        const int y = star * areas.size.y / kStars;
        for (const int left : {x, x - areas.size.x}) areas.add({left, y}, {left + side, y + side});
    }
}

}  // namespace

std::vector<Rect> litAreasOf(const Pattern& pattern) {
    Areas areas(pattern.size);
    switch (pattern.kind) {
    case TestPattern::checkerboard: addCheckerboard(areas); break;
    case TestPattern::dot: addDot(areas, pattern.timeSeconds); break;
    case TestPattern::stars: addStars(areas, pattern.timeSeconds); break;
    default: areas.add(centred(pattern.windowPercent));
    }
    return std::move(areas.rects);
}

}  // namespace hdrlab
