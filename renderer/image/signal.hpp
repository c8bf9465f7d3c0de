// The contents of a backbuffer, bit for bit.
#pragma once

#include <cstdint>

#include <hdrlab/swapchain.hpp>

#include "renderer/image/image.hpp"

namespace hdrlab {

struct Signal {
    Mode mode = Mode::sdr8;
    SdrTransfer sdrTransfer = SdrTransfer::srgb;

    // The display that the picture was made for.
    Gamut gamut = Gamut::rec709;
    float peakNits = kReferenceWhiteNits;

    // RGBA: integer codes, or in scRGB the bits of half floats.
    Grid<glm::vec<4, uint16_t>> pixels;

    std::string settings;  // A preset, to be embedded in the file.
    float pixelAspect = 1;
    std::string capture;  // For a captured frame, what the program sent, as JSON to be embedded.

    // One pixel's codes, or its scRGB values.
    glm::vec3 valueAt(int x, int y) const;
};

// The names that those two texts are embedded under: a PNG text keyword, or an EXR attribute.
inline constexpr const char* kSettingsKey = "hdrlab";
inline constexpr const char* kCaptureKey = "hdrlabCapture";

// `signal` must be PQ.
LightLevels lightLevelsOf(const Signal& signal);

}  // namespace hdrlab
