// What the user says about a LUT that is stored as a picture. No such file says it itself.
#pragma once

#include <optional>

namespace hdrlab {

// Strips and tiles have a square for each blue, in which red runs right. A Hald image has red
// fastest and blue slowest, and is read as text is.
enum class LutLayout { strip, tiles, hald };
enum class LutGreen { down, up };

// What is empty is told from the picture.
struct LutImageOptions {
    std::optional<LutLayout> layout;
    std::optional<LutGreen> green;
    float index = 1;  // Which strip of an atlas, from the top.

    bool operator==(const LutImageOptions&) const = default;
};

}  // namespace hdrlab
