#include "renderer/output/present/image_description.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "renderer/output/color/math.hpp"

namespace hdrlab {
namespace {

using Kind = SurfaceTag::Kind;

constexpr uint32_t kPqPeak = 10000;

uint32_t wholeNits(float nits, uint32_t low, uint32_t high) {
    // Written so that NaN gives `low`.
    if (!(nits > static_cast<float>(low))) return low;
    return static_cast<uint32_t>(std::lround(std::min(nits, static_cast<float>(high))));
}

float peakOf(const FrameMetadata& content) {
    return content.peakNits.value_or(kDefaultPeakNits);
}

// Compositors disagree on the curve of `srgb` and of untagged surfaces, but not on gamma 2.2. So
// where that can be tagged, it carries the light, whichever curve files get.
SurfaceTag sdrTag(const ColorFeatures& f, SdrTransfer wanted) {
    if (!f.present) return {.sdrTransfer = wanted};
    const bool canTag = f.parametric && f.rec709;
    if (canTag && !f.gamma22 && f.srgb && wanted == SdrTransfer::srgb) return {Kind::srgb};
    return {.kind = canTag && f.gamma22 ? Kind::gamma22 : Kind::none,
            .sdrTransfer = SdrTransfer::gamma22};
}

SurfaceTag pqTag(const ColorFeatures& f, uint32_t white, float displayPeak,
                 const FrameMetadata& content) {
    SurfaceTag tag{Kind::pq};
    if (f.luminances) {
        // The protocol ignores PQ's maximum. Hyprland reads it in place of the metadata, and dims
        // the whole picture if it is above the display's peak.
        tag.luminances = {wholeNits(std::min(peakOf(content), displayPeak), white, kPqPeak), white};
    } else {
        tag.signalPerNit = kReferenceWhiteNits / static_cast<float>(white);
    }
    tag.metadata = metadataFor(content, tag.signalPerNit);
    return tag;
}

SurfaceTag scrgbTag(const ColorFeatures& f, uint32_t white, const FrameMetadata& content) {
    const auto whiteNits = static_cast<float>(white);
    const uint32_t brightest = wholeNits(
        std::ceil(std::max(peakOf(content), content.brightestNits.value_or(0))), white, kPqPeak);
    // A linear signal has no end of its own, so the metadata must take in all of it.
    FrameMetadata whole = content;
    if (f.luminances) whole.peakNits = static_cast<float>(brightest);
    SurfaceTag tag{.kind = Kind::linear, .metadata = metadataFor(whole, 1)};

    // This comes first because KWin tone maps windows_scrgb by settings of its own, and Hyprland
    // does not rescale it. Hyprland also takes 1.0 as 80 nits, whatever the maximum says.
    if (f.describesScrgb()) {
        tag.luminances = {static_cast<uint32_t>(glsl::kScrgbNits), white};
        // Here these two are the range of the values, and not optional.
        tag.metadata.masteringGamut = content.gamut;
        tag.metadata.masteringPeak = brightest;
        return tag;
    }
    if (f.windowsScrgb) {
        return {.kind = Kind::windowsScrgb, .signalPerNit = kReferenceWhiteNits / whiteNits};
    }
    // In plain extended linear, 1.0 is the reference white.
    if (!f.luminances) return {.kind = Kind::linear, .signalPerNit = glsl::kScrgbNits / whiteNits};

    // With luminances, 1.0 is their maximum. Making that the brightest keeps all light in range.
    tag.luminances = {brightest, white};
    tag.signalPerNit = glsl::kScrgbNits / static_cast<float>(brightest);
    tag.metadata.masteringGamut.reset();
    return tag;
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

SurfaceTag tagFor(Mode mode, const ColorFeatures& features, DisplayNits display,
                  const FrameMetadata& content) {
    if (!infoOf(mode).hdr) return sdrTag(features, content.sdrTransfer);
    if (!features.present) return {};
    const uint32_t white = wholeNits(display.white, 1, kPqPeak);
    SurfaceTag tag = mode == Mode::pq ? pqTag(features, white, display.peak, content)
                                      : scrgbTag(features, white, content);
    if (!features.mastering) {
        // The light levels need no feature of their own.
        tag.metadata.masteringGamut.reset();
        tag.metadata.masteringPeak = 0;
    }
    return tag;
}

bool SurfaceTag::hasEncodingOf(const SurfaceTag& other) const {
    const auto referenceOf = [](const SurfaceTag& tag) {
        return tag.luminances ? tag.luminances->reference : 0;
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

std::string describe(const SurfaceTag& tag) {
    // The protocol's names, in the order of Kind.
    constexpr std::array kNames{"none",       "srgb",      "gamma22",
                                "ext_linear", "st2084_pq", "windows_scrgb"};
    std::string text = kNames[static_cast<size_t>(tag.kind)];
    if (tag.luminances)
        text +=
            fmt::format(", max {}, reference {}", tag.luminances->max, tag.luminances->reference);
    return text + describe(tag.metadata);
}

}  // namespace hdrlab
