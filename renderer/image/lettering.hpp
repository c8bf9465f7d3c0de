// Drawing text into a picture in memory, for legends and labels.
#pragma once

#include <string_view>

#include <glm/common.hpp>

#include "renderer/image/grid.hpp"

namespace hdrlab {

// How much of each pixel one line of ASCII text covers. Empty if the system has no font.
Grid<float> letter(std::string_view text, float heightPixels);

struct Label {
    std::string_view text;
    glm::vec2 position;  // Of the text's middle in y, and of the point that `anchor` names in x.
    float heightPixels;
    float anchor = 0.5f;  // 0 for the text's left end, 1 for its right.
};

// Calls ink(pixel, cover) for each pixel that the text touches.
template <typename T, typename Ink>
void inkLabel(Grid<T>& picture, const Label& label, Ink ink) {
    const Grid<float> cover = letter(label.text, label.heightPixels);
    const glm::ivec2 corner(
        glm::round(label.position - glm::vec2(cover.size()) * glm::vec2(label.anchor, 0.5f)));
    const glm::ivec2 first = glm::max(corner, 0);
    const glm::ivec2 end = glm::min(corner + cover.size(), picture.size());
    for (int y = first.y; y < end.y; ++y) {
        for (int x = first.x; x < end.x; ++x) {
            const float covered = cover.at(x - corner.x, y - corner.y);
            if (covered > 0) ink(picture.at(x, y), covered);
        }
    }
}

template <typename T>
void drawLabel(Grid<T>& picture, const Label& label, T color) {
    inkLabel(picture, label, [&](T& pixel, float cover) { pixel = glm::mix(pixel, color, cover); });
}

}  // namespace hdrlab
