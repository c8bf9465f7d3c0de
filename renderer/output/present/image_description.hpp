// Wayland's image description, which tells the compositor what a surface's pixels mean. It is made
// valid before it is sent. No Wayland calls.
#pragma once

#include <cstdint>

#include <hdrlab/swapchain.hpp>

#include "renderer/output/color/color_space.hpp"
#include "renderer/output/present/routes.hpp"

namespace hdrlab {

// SMPTE ST 2086 and CTA-861.3, in whole nits of the signal. The minimum is always 0.
struct HdrMetadata {
    std::optional<Gamut> masteringGamut;
    uint32_t masteringPeak = 0;  // 0 for each of these means that it is not sent.
    uint32_t maxCll = 0;
    uint32_t maxFall = 0;
    bool operator==(const HdrMetadata&) const = default;
};

// Always 0 < MaxFALL <= MaxCLL <= the mastering peak. Empty if the content sends none.
HdrMetadata metadataFor(const FrameMetadata& content, float signalNitsPerNit);

struct ImageDescription {
    enum class Kind { none, srgb, gamma22, linear, pq, windowsScrgb };
    // The minimum is always 0. The reference is above the maximum only with an extended volume.
    struct Luminances {
        uint32_t max;
        uint32_t reference;
        bool operator==(const Luminances&) const = default;
    };

    Kind kind = Kind::none;
    std::optional<Luminances> luminances;
    HdrMetadata metadata;
    // The compositor maps this reference white to the desktop's white. This undoes that, so
    // that a pixel meant for n nits shows n nits: multiply light by it before encoding.
    float signalPerNit = 1;
    SdrTransfer sdrTransfer = SdrTransfer::srgb;  // What SDR frames under it are encoded with.
    bool operator==(const ImageDescription&) const = default;

    // Whether a frame that was made for the other shows the same light under this one.
    bool hasEncodingOf(const ImageDescription& other) const;
};

struct DisplayNits {
    float white = kReferenceWhiteNits;
    float peak = kMaxPeakNits;
};

ImageDescription imageDescriptionFor(Mode mode, const ColorFeatures& features, DisplayNits display,
                                     const FrameMetadata& content);

// A list that starts with a comma, or nothing.
std::string describe(const HdrMetadata& metadata);
std::string describe(const ImageDescription& description);

}  // namespace hdrlab
