// How two pictures differ at one pixel, set against the pixels around it.
#pragma once

#include <glm/geometric.hpp>

#include "renderer/image/planes.hpp"

namespace hdrlab::jitter {

class Change {
public:
    // The pictures must differ at this pixel.
    Change(const Planes& a, const Planes& b, glm::ivec2 pixel)
        : a_(a), b_(b), pixel_(pixel), own_(at({0, 0})) {}

    float size() const { return glm::length(own_); }

    // What a shift takes from a pixel, it gives to the neighbours.
    bool isGivenAway() const {
        float given = 0;
        for (int i = 0; i < 9; ++i) given -= std::min(shareAt({i % 3 - 1, i / 3 - 1}), 0.0f);
        return given > kMostGivenAway;
    }

    // Whether it only lies beside a far larger change.
    bool isGlow() const {
        for (int i = 0; i < 9; ++i) {
            if (shareAt({i % 3 - 1, i / 3 - 1}) > kCoreOverGlow) return true;
        }
        return false;
    }

    struct Excess {
        float distance = 0;
        float height = 0;  // The distance, as a multiple of the range.
    };
    // How far either picture is outside the range that the other has within `reach` pixels.
    Excess excess(glm::ivec2 reach) const {
        Excess most;
        for (const auto& [own, other] : {std::pair{&a_, &b_}, {&b_, &a_}}) {
            glm::vec3 low(INFINITY);
            glm::vec3 high(-INFINITY);
            for (int y = -reach.y; y <= reach.y; ++y) {
                for (int x = -reach.x; x <= reach.x; ++x) {
                    low = glm::min(low, colorOf(*other, {x, y}));
                    high = glm::max(high, colorOf(*other, {x, y}));
                }
            }
            const glm::vec3 color = colorAt(*own, pixel_);
            const float distance = glm::distance(color, glm::clamp(color, low, high));
            most = {std::max(most.distance, distance),
                    std::max(most.height, distance / (glm::distance(low, high) + 1e-20f))};
        }
        return most;
    }

    // If `step` leads across a sharp line, that line's height. Otherwise 0.
    float heightOfLine(glm::ivec2 step) const {
        const auto isStill = [&](int i) { return std::abs(shareAt(i * step)) < kStill; };
        // A line that has shifted has a pixel beside it that is not alike. A glow has no still
        // side.
        const auto isAlike = [&](int i) {
            return shareAt(i * step) > -kStill && shareAt(i * step) < kMostBeside;
        };
        const auto isSide = [&](int i) {
            return isStill(i) && isStill(2 * i) && isAlike(-i) && isAlike(-2 * i);
        };
        return isSide(1) || isSide(-1) ? excess(step).height : 0;
    }

    // Whether it is part of a shape with sharp edges both across and down, as a letter is. The
    // blurred reflection of a glint is not, and nor is a sliver of geometry.
    bool isInShape() const {
        std::array<std::array<float, 7>, 7> sizes{};
        float top = 0;
        for (int y = 0; y < 7; ++y) {
            for (int x = 0; x < 7; ++x) sizes[y][x] = glm::length(at({x - 3, y - 3}));
            top = std::max(top, std::ranges::max(sizes[y]));
        }
        glm::vec2 steepest(0);
        int area = 0;
        for (int i = 0; i < 7; ++i) {
            for (int j = 0; j < 7; ++j) {
                area += sizes[i][j] > kBody * top ? 1 : 0;
                if (j < 2) continue;
                const glm::vec2 step(sizes[i][j] - sizes[i][j - 2], sizes[j][i] - sizes[j - 2][i]);
                steepest = glm::max(steepest, glm::abs(step));
            }
        }
        return size() > kBody * top && area >= kLeastArea &&
               std::min(steepest.x, steepest.y) > kSharp * top &&
               excess({1, 1}).distance > kLeastExcess * size();
    }

    // Whether it is more than one pixel wide and more than one high.
    bool isThick() const {
        return std::max(shareAt({-1, 0}), shareAt({1, 0})) > kBody &&
               std::max(shareAt({0, -1}), shareAt({0, 1})) > kBody;
    }

private:
    // A shift gives away all of a change, and waves or grain beside a letter take a little of it.
    static constexpr float kMostGivenAway = 0.45f;
    static constexpr float kCoreOverGlow = 6;
    // A pixel beside a line is still if it has less than this share of the line's change.
    static constexpr float kStill = 0.1f;
    // A sharp filter rings beside an edge that has moved, by far less than the edge itself changes.
    static constexpr float kMostBeside = 3;
    // A shape's pixels have this share of its largest change. The rest are its fringe or its glow.
    static constexpr float kBody = 0.3f;
    // Of 7x7 pixels. A sliver has seven.
    static constexpr int kLeastArea = 9;
    // An antialiased edge takes two pixels to rise. It is sharp if it rises this far in them.
    static constexpr float kSharp = 0.8f;
    // Of the change. Less is a filter's ringing, or a colour that mixing has taken a little far.
    static constexpr float kLeastExcess = 0.2f;

    glm::vec3 colorOf(const Planes& planes, glm::ivec2 offset) const {
        return colorAt(planes, glm::clamp(pixel_ + offset, glm::ivec2(0), planes[0].size() - 1));
    }
    glm::vec3 at(glm::ivec2 offset) const { return colorOf(b_, offset) - colorOf(a_, offset); }
    // Negative for a neighbour that has changed the other way.
    float shareAt(glm::ivec2 offset) const {
        return glm::dot(at(offset), own_) / glm::dot(own_, own_);
    }

    const Planes& a_;
    const Planes& b_;
    glm::ivec2 pixel_;
    glm::vec3 own_;
};

}  // namespace hdrlab::jitter
