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
    float paperWhiteNits = kReferenceWhiteNits;

    // RGBA: integer codes, or in scRGB the bits of half floats.
    Grid<glm::vec<4, uint16_t>> pixels;

    std::string settings;  // A preset, to be embedded in the file.
    float pixelAspect = 1;
    std::string capture;  // For a captured frame, what the program sent, as JSON to be embedded.

    // One pixel's codes, or its scRGB values.
    glm::vec3 valueAt(int x, int y) const;
};

// The light of a signal's pixels, in Rec.2020.
class SignalDecoder {
public:
    explicit SignalDecoder(const Signal& signal);

    glm::vec3 nitsAt(int x, int y) const {
        if (signal_.mode == Mode::scrgb) return toNits_ * signal_.valueAt(x, y);
        const auto codes = signal_.pixels.at(x, y);
        return toNits_ * glm::vec3(light_[codes.r], light_[codes.g], light_[codes.b]);
    }

private:
    const Signal& signal_;
    glm::mat3 toNits_{1};
    std::vector<float> light_;
};

// The names that a signal's two texts are embedded under: a PNG text keyword, or an EXR attribute.
inline constexpr const char* kSettingsKey = "hdrlab";
inline constexpr const char* kCaptureKey = "hdrlabCapture";

// `signal` must be PQ.
LightLevels lightLevelsOf(const Signal& signal);

}  // namespace hdrlab
