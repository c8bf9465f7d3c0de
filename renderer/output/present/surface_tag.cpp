#include "renderer/output/present/surface_tag.hpp"

#include <algorithm>
#include <cmath>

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

SurfaceTag sdrTag(const ColorFeatures& f, SdrTransfer transfer) {
    if (!f.parametric || !f.rec709) return {};
    if (transfer == SdrTransfer::srgb) return {f.srgb ? Kind::srgb : Kind::none};
    return {f.gamma22 ? Kind::gamma22 : Kind::none};
}

SurfaceTag pqTag(const ColorFeatures& f, uint32_t white, const FrameMetadata& content) {
    SurfaceTag tag{Kind::pq};
    if (f.luminances) {
        tag.luminances = {kPqPeak, white};
    } else {
        tag.signalPerNit = kReferenceWhiteNits / static_cast<float>(white);
    }
    tag.metadata = metadataFor(content, tag.signalPerNit);
    return tag;
}

SurfaceTag scrgbTag(const ColorFeatures& f, uint32_t white, const FrameMetadata& content) {
    const auto whiteNits = static_cast<float>(white);
    if (f.windowsScrgb) {
        return {.kind = Kind::windowsScrgb, .signalPerNit = kReferenceWhiteNits / whiteNits};
    }
    // In plain extended linear, 1.0 is the reference white.
    if (!f.luminances) return {.kind = Kind::linear, .signalPerNit = glsl::kScrgbNits / whiteNits};

    // With luminances, 1.0 is their maximum. Making that the peak keeps all light in range.
    const uint32_t max = wholeNits(peakOf(content), white, kPqPeak);
    SurfaceTag tag{.kind = Kind::linear,
                   .luminances = {{max, white}},
                   .metadata = metadataFor(content, 1),
                   .signalPerNit = glsl::kScrgbNits / static_cast<float>(max)};
    if (!f.extendedVolume) tag.metadata.masteringGamut.reset();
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

SurfaceTag tagFor(Mode mode, const ColorFeatures& features, float displayWhiteNits,
                  const FrameMetadata& content) {
    if (!infoOf(mode).hdr) return sdrTag(features, content.sdrTransfer);
    const uint32_t white = wholeNits(displayWhiteNits, 1, kPqPeak);
    SurfaceTag tag = (mode == Mode::pq ? pqTag : scrgbTag)(features, white, content);
    if (!features.mastering) {
        // The light levels need no feature of their own.
        tag.metadata.masteringGamut.reset();
        tag.metadata.masteringPeak = 0;
    }
    return tag;
}

}  // namespace hdrlab
