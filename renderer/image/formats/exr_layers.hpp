// Finding the picture among an EXR file's parts and channels.
#pragma once

#include <array>
#include <string>
#include <vector>

namespace hdrlab {

struct ExrPart {
    std::string name;
    std::vector<std::string> channels;  // Empty for deep data, which hdrlab does not read.
};

struct ExrLayer {
    int part = 0;
    std::string name;                     // Empty for the unnamed layer.
    std::array<std::string, 3> channels;  // R, G, B or RY, Y, BY. One that is absent is empty.
    bool isLuminance = false;

    const std::string& channel(int index) const { return channels[static_cast<size_t>(index)]; }
};

// Prefers colour to grey, then the unnamed layer, then one named as renderers name their finished
// picture, then the first. Throws InputError if nothing can be shown.
ExrLayer chooseLayer(const std::vector<ExrPart>& parts);

}  // namespace hdrlab
