// A picture that patterns are painted on. Positions are shares of its size, from the top left.
#pragma once

#include <cmath>

#include <glm/common.hpp>

#include "renderer/image/lettering.hpp"
#include "renderer/output/color/math.hpp"

namespace hdrlab {

struct Box {
    glm::vec2 min;
    glm::vec2 max;

    glm::vec2 at(float x, float y) const { return glm::mix(min, max, glm::vec2(x, y)); }
    Box part(glm::vec2 from, glm::vec2 to) const { return {at(from.x, from.y), at(to.x, to.y)}; }
    // Counting along the rows.
    Box cell(int index, glm::ivec2 grid) const {
        const glm::vec2 place(index % grid.x, index / grid.x);
        return part(place / glm::vec2(grid), (place + 1.0f) / glm::vec2(grid));
    }
};

// Of the same shape as the whole.
inline Box centred(float percentOfArea) {
    const float half = std::sqrt(percentOfArea / 100) / 2;
    return {glm::vec2(0.5f - half), glm::vec2(0.5f + half)};
}

template <typename T>
class Sheet {
public:
    explicit Sheet(glm::ivec2 size) : pixels(size) {}

    // `valueAt` takes the position within the box, from 0 to 1, and the pixel.
    template <typename Paint>
    void paint(const Box& box, Paint valueAt) {
        const glm::ivec2 first = pixelOf(box.min);
        const glm::ivec2 end = pixelOf(box.max);
        for (int y = first.y; y < end.y; ++y) {
            for (int x = first.x; x < end.x; ++x) {
                const glm::ivec2 pixel(x, y);
                pixels.at(x, y) =
                    valueAt((glm::vec2(pixel - first) + 0.5f) / glm::vec2(end - first), pixel);
            }
        }
    }

    void fill(const Box& box, T value) {
        paint(box, [&](glm::vec2, glm::ivec2) { return value; });
    }

    // A `size` of 1 suits a caption.
    void write(std::string_view text, glm::vec2 position, T color, float size = 1,
               float anchor = 0.5f) {
        const glm::vec2 extent(pixels.size());
        const Label label{text, position * extent,
                          size * lettering * glm::min(extent.x / 54, extent.y / 38), anchor};
        if constexpr (T::length() == 4) {
            drawLabel(pixels, label, color);
        } else {
            // These are nits. Mixed as light, black text would drown in a bright patch.
            inkLabel(pixels, label, [&](T& nits, float cover) {
                nits = glsl::nitsFromPq(
                    glm::mix(glsl::pqFromNits(nits), glsl::pqFromNits(color), cover));
            });
        }
    }

    Grid<T> pixels;
    float lettering = 1;  // Scales all that is written.

private:
    glm::ivec2 pixelOf(glm::vec2 share) const {
        return glm::round(glm::clamp(share, 0.0f, 1.0f) * glm::vec2(pixels.size()));
    }
};

}  // namespace hdrlab
