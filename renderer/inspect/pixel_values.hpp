// The numbers that are written on an image's pixels when it is zoomed far in. They come from the
// decoded file, and not from the GPU's half floats. No GL.
#pragma once

#include "renderer/settings/frame.hpp"

namespace hdrlab {

struct PixelLabel {
    glm::ivec2 pixel;                // In the image.
    glm::vec2 centre;                // On the screen, in pixels from the top left.
    std::vector<std::string> lines;  // Red, green and blue, and alpha if the image has any.
};

// One for each of the side's pixels that lies in the screen's columns from x up to y. There are
// none unless a pixel is at least `leastSide` screen pixels wide and high.
std::vector<PixelLabel> pixelLabels(const Side& side, const Viewport& viewport, glm::vec2 columns,
                                    float leastSide);

// What they mean: "Linear Rec.709 with 1 = 80 nits".
std::string meaningOfValues(const Picture& picture);

// To four figures, or three with an exponent, and never 0 for what is not.
std::string valueText(float value);

}  // namespace hdrlab
