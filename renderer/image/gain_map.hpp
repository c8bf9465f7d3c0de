// Gain maps: a second picture that says how to brighten the first for a display with headroom.
#pragma once

#include "renderer/image/image.hpp"
#include "renderer/support/error.hpp"

namespace hdrlab {

// As ISO 21496-1 has it. Gains are in stops, from SDR toward HDR, whichever the base is.
struct GainMapMetadata {
    glm::vec3 min{0};
    glm::vec3 max{0};
    glm::vec3 gamma{1};
    glm::vec3 baseOffset{0};  // 1.0 is paper white.
    glm::vec3 alternateOffset{0};
    Headrooms headrooms;
    bool usesBasePrimaries = true;
    bool isApples = false;  // Its values are linear in gain, and encoded with Rec.709's OETF.
};

// A gain map that cannot be applied, but may be sound. The picture is read without it.
struct UnusableGainMap : InputError {
    using InputError::InputError;
};

// `map` holds the file's values from 0 to 1, at any size. `primaries` are those that it works in,
// if they are not the image's. Throws UnusableGainMap if the metadata makes no sense.
void attachGainMap(Image& image, const Grid<glm::vec3>& map, const GainMapMetadata& metadata,
                   const std::optional<Primaries>& primaries);

// The image's pixels with this share of its gain map.
Grid<glm::vec3> pixelsWithGain(const Image& image, float weight);

// The image for a display with this much headroom. It no longer has a gain map.
Image atHeadroom(Image image, float stops);

// The image for a display that has all the headroom it asks for.
Image withFullGain(Image image);

// `content` has the bytes of both its picture and its metadata.
void warnOfUnusedGainMap(Image& image, std::string_view content, std::string_view why);

}  // namespace hdrlab
