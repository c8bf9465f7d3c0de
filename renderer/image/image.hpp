// A picture as linear light.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "renderer/image/grid.hpp"
#include "renderer/image/transfer.hpp"

namespace hdrlab {

// How the file stored its values, which says how much rounding to expect in them.
struct Storage {
    Transfer transfer = Transfer::linear;  // The nearest, if the file has a curve of its own.
    int bits = 0;                          // 0 for floats.
};

struct Alpha {
    // Whether the colours have been multiplied by it. A backbuffer's alpha may mean anything.
    enum class Kind { straight, premultiplied, unknown };

    Grid<float> values;  // Empty if the file has none.
    Kind kind = Kind::straight;

    bool exists() const { return values.width() > 0; }
    bool isEverywhere(float value) const;
};

// The range of display headroom, in stops above paper white, that a gain map adapts a picture to.
struct Headrooms {
    float base = 0;       // The one that the stored picture is made for.
    float alternate = 0;  // The one for which the whole map is applied. It may be the lower.

    // The share of the map to apply, from 0 to 1.
    float weightFor(float stops) const {
        return base == alternate ? 0 : std::clamp((stops - base) / (alternate - base), 0.0f, 1.0f);
    }
};

// ISO 21496-1: light = (base + baseOffset) * 2^(weight * stops) - alternateOffset.
struct GainMap {
    Grid<glm::vec3> stops;  // Of the picture's own size.
    glm::vec3 baseOffset{};
    glm::vec3 alternateOffset{};
    Headrooms headrooms;
};

// The parts of a file that bear on its light or its shape and that hdrlab cannot apply or show.
// Each has a name, such as "gain map", and a hash of its bytes. Two files match only if these do.
using UnappliedParts = std::map<std::string, size_t>;

// These parts do not change the picture, so one file may have them alone, as it may a layer.
inline constexpr const char* kMipmaps = "set of mipmaps";
inline constexpr const char* kOverscan = "overscan";
inline constexpr const char* kDeepData = "deep data";
inline constexpr const char* kFurtherChannels = "set of further channels";
inline constexpr std::array kPartsBesideThePicture{kMipmaps, kOverscan, kDeepData,
                                                   kFurtherChannels};

struct Image {
    Grid<glm::vec3> pixels;  // As the file has them: negative, NaN and infinite values stay.
    ColorSpace space;
    std::string description;  // The format and encoding, for people.
    std::string assumption;   // What had to be guessed because the file did not say; often empty.
    Storage storage;
    std::string settings;  // The preset that hdrlab embedded when it saved the file, if it did.
    std::vector<std::string> warnings;  // What the file holds or says that is not honoured.
    UnappliedParts unapplied;           // Each has a warning too.

    Alpha alpha;
    std::vector<std::string> layers;  // All that the file has, if its format has layers.
    std::string layer;                // The one that this is.
    bool isData = false;              // Depth, normals and the like, which are not light.

    float pixelAspect = 1;           // A pixel's width over its height.
    std::optional<GainMap> gainMap;  // One that has not been applied.

    // "64x16, with pixels 2 times as wide as they are tall"
    std::string shape() const;
    // The assumption, if there is one, and the warnings.
    std::vector<std::string> notes() const;
};

inline constexpr float kLargestHalf = 65504;

// NaN becomes 0, and anything beyond a half float becomes the largest one.
inline float sanitise(float value, float most = kLargestHalf) {
    return std::isnan(value) ? 0 : std::min(std::max(value, -most), most);
}

inline glm::vec3 sanitise(glm::vec3 rgb, float most = kLargestHalf) {
    return {sanitise(rgb.r, most), sanitise(rgb.g, most), sanitise(rgb.b, most)};
}

// The image as it is shown and measured: over black, unless nothing of it would be left.
Image flattened(Image image);

// The largest finite channel value in the picture, after conversion to each of kGamuts.
std::array<float, kGamuts.size()> largestChannels(const Image& image);

}  // namespace hdrlab
