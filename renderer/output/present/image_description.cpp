#include "renderer/output/present/image_description.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "renderer/output/color/math.hpp"

namespace hdrlab {
namespace {

using Kind = ImageDescription::Kind;

constexpr uint32_t kPqPeak = 10000;

uint32_t wholeNits(float nits, uint32_t low, uint32_t high) {
    // Written so that NaN gives `low`.
    if (!(nits > static_cast<float>(low))) return low;
    return static_cast<uint32_t>(std::lround(std::min(nits, static_cast<float>(high))));
}

float peakOf(const FrameMetadata& content) {
    return content.peakNits.value_or(kDefaultPeakNits);
}

// Compositors disagree on the EOTF of `srgb` and of a surface with no description, but not on
// gamma 2.2. So gamma 2.2 is used wherever it is offered, whichever transfer function files get.
ImageDescription sdrDescription(const ColorFeatures& f, SdrTransfer wanted) {
    if (!f.present) return {.sdrTransfer = wanted};
    const bool canDescribe = f.parametric && f.rec709;
    if (canDescribe && !f.gamma22 && f.srgb && wanted == SdrTransfer::srgb) return {Kind::srgb};
    return {.kind = canDescribe && f.gamma22 ? Kind::gamma22 : Kind::none,
            .sdrTransfer = SdrTransfer::gamma22};
}

ImageDescription pqDescription(const ColorFeatures& f, uint32_t white, float displayPeak,
                               const FrameMetadata& content) {
    ImageDescription description{Kind::pq};
    if (f.luminances) {
        // The protocol ignores PQ's maximum. Hyprland reads it in place of the metadata, and dims
        // the whole picture if it is above the display's peak.
        description.luminances = {wholeNits(std::min(peakOf(content), displayPeak), white, kPqPeak),
                                  white};
    } else {
        description.signalPerNit = kReferenceWhiteNits / static_cast<float>(white);
    }
    description.metadata = metadataFor(content, description.signalPerNit);
    return description;
}

ImageDescription scrgbDescription(const ColorFeatures& f, uint32_t white,
                                  const FrameMetadata& content) {
    const auto whiteNits = static_cast<float>(white);
    const uint32_t brightest = wholeNits(
        std::ceil(std::max(peakOf(content), content.brightestNits.value_or(0))), white, kPqPeak);
    // A linear signal has no end of its own, so the metadata must take in all of it.
    FrameMetadata whole = content;
    if (f.luminances) whole.peakNits = static_cast<float>(brightest);
    ImageDescription description{.kind = Kind::linear, .metadata = metadataFor(whole, 1)};

    // This comes first because KWin tone maps windows_scrgb by settings of its own, and Hyprland
    // does not rescale it. Hyprland also takes 1.0 as 80 nits, whatever the maximum says.
    if (f.describesScrgb()) {
        description.luminances = {static_cast<uint32_t>(glsl::kScrgbNits), white};
        // Here these two are the range of the values, and not optional.
        description.metadata.masteringGamut = content.gamut;
        description.metadata.masteringPeak = brightest;
        return description;
    }
    if (f.windowsScrgb) {
        return {.kind = Kind::windowsScrgb, .signalPerNit = kReferenceWhiteNits / whiteNits};
    }
    // In plain extended linear, 1.0 is the reference white.
    if (!f.luminances) return {.kind = Kind::linear, .signalPerNit = glsl::kScrgbNits / whiteNits};

    // With luminances, 1.0 is their maximum. Making that the brightest keeps all light in range.
    description.luminances = {brightest, white};
    description.signalPerNit = glsl::kScrgbNits / static_cast<float>(brightest);
    description.metadata.masteringGamut.reset();
    return description;
}

}  // namespace

HdrMetadata metadataFor(const FrameMetadata& content, float signalNitsPerNit) {
    if (!content.sendsMetadata) return {};
    HdrMetadata metadata{content.gamut, wholeNits(peakOf(content) * signalNitsPerNit, 1, kPqPeak)};
    if (content.levels) {
        metadata.maxCll =
            wholeNits(content.levels->maxCll * signalNitsPerNit, 1, metadata.masteringPeak);
        metadata.maxFall =
            wholeNits(content.levels->maxFall * signalNitsPerNit, 1, metadata.maxCll);
    }
    return metadata;
}

ImageDescription imageDescriptionFor(Mode mode, const ColorFeatures& features, DisplayNits display,
                                     const FrameMetadata& content) {
    if (!infoOf(mode).hdr) return sdrDescription(features, content.sdrTransfer);
    if (!features.present) return {};
    const uint32_t white = wholeNits(display.white, 1, kPqPeak);
    ImageDescription description = mode == Mode::pq
                                       ? pqDescription(features, white, display.peak, content)
                                       : scrgbDescription(features, white, content);
    if (!features.mastering) {
        // The light levels need no feature of their own.
        description.metadata.masteringGamut.reset();
        description.metadata.masteringPeak = 0;
    }
    return description;
}

bool ImageDescription::hasEncodingOf(const ImageDescription& other) const {
    const auto referenceOf = [](const ImageDescription& description) {
        return description.luminances ? description.luminances->reference : 0;
    };
    return kind == other.kind && signalPerNit == other.signalPerNit &&
           sdrTransfer == other.sdrTransfer && referenceOf(*this) == referenceOf(other);
}

std::string describe(const HdrMetadata& metadata) {
    std::string text;
    if (metadata.masteringGamut)
        text += ", gamut " + describe(primariesOf(*metadata.masteringGamut));
    if (metadata.masteringPeak != 0) text += fmt::format(", peak {}", metadata.masteringPeak);
    if (metadata.maxCll != 0)
        text += fmt::format(", MaxCLL {}, MaxFALL {}", metadata.maxCll, metadata.maxFall);
    return text;
}

std::string describe(const ImageDescription& description) {
    // The protocol's names, in the order of Kind.
    constexpr std::array kNames{"none",       "srgb",      "gamma22",
                                "ext_linear", "st2084_pq", "windows_scrgb"};
    std::string text = kNames[static_cast<size_t>(description.kind)];
    if (description.luminances)
        text += fmt::format(", max {}, reference {}", description.luminances->max,
                            description.luminances->reference);
    return text + describe(description.metadata);
}

}  // namespace hdrlab
