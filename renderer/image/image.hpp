// A picture as linear light.
#pragma once

#include <cmath>
#include <string>

#include "renderer/image/grid.hpp"
#include "renderer/image/transfer.hpp"

namespace hdrlab {

// How the file stored its values, which says how much rounding to expect in them.
struct Storage {
    Transfer transfer = Transfer::linear;  // The nearest, if the file has a curve of its own.
    int bits = 0;                          // 0 for floats.
};

struct Image {
    Grid<glm::vec3> pixels;  // As the file has them: negative, NaN and infinite values stay.
    ColorSpace space;
    std::string description;  // The format and encoding, for people.
    std::string assumption;   // What had to be guessed because the file did not say; often empty.
    Storage storage;
    std::string settings;  // The preset that hdrlab embedded when it saved the file, if it did.
};

inline constexpr float kLargestHalf = 65504;

// NaN becomes 0, and anything beyond a half float becomes the largest one.
inline float sanitise(float value) {
    if (value > kLargestHalf) return kLargestHalf;
    if (value < -kLargestHalf) return -kLargestHalf;
    return std::isnan(value) ? 0 : value;
}

inline glm::vec3 sanitise(glm::vec3 rgb) {
    return {sanitise(rgb.r), sanitise(rgb.g), sanitise(rgb.b)};
}

// The largest finite channel value in the picture, after conversion to each of kGamuts.
std::array<float, kGamuts.size()> largestChannels(const Image& image);

}  // namespace hdrlab
