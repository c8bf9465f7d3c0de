// Legends on the picture. Those for false colours are at its foot.
#pragma once

#include <functional>

#include "renderer/settings/picture.hpp"

namespace hdrlab::ui {

struct Scale {
    std::string title;
    std::function<glm::vec3(float)> color;  // sRGB, for a position from 0 to 1.
    std::vector<std::pair<float, std::string>> ticks;
};

void scaleLegend(const Viewport& viewport, const Scale& scale);

// Swatches in sRGB, each with its meaning.
void keyLegend(const Viewport& viewport,
               const std::vector<std::pair<glm::vec3, std::string>>& keys);

// Lines of text at the top of the picture.
void captionLegend(const Viewport& viewport, const std::vector<std::string>& lines);

}  // namespace hdrlab::ui
