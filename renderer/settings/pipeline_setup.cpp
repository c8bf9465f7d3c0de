#include "renderer/settings/pipeline_setup.hpp"

#include <algorithm>

#include <glm/geometric.hpp>

namespace hdrlab {
namespace {

constexpr float kSceneBloom = 0.25f;
// A profile's rounding, or a colour just outside Rec.2020, takes a channel a little past 1.
constexpr float kMostSdrWhite = 1.05f;

OutputOptions optionsOf(const Settings& settings, Mode mode, const DisplayLevels& display,
                        const SourceInfo& source, const std::shared_ptr<const Lut>& lut) {
    const ToneMapper usual =
        source.kind == SourceKind::image ? ToneMapper::bt2390 : ToneMapper::gt7;
    return {.source = source.space,
            .exposureStops = settings.exposureStops,
            .contrast = settings.contrast,
            .saturation = settings.saturation,
            .gamma = settings.gamma.value_or(display.gamma),
            .lut = settings.lut.empty() ? nullptr : lut,
            .lutSpace = settings.lutSpace,
            .gamut = infoOf(mode).hdr ? settings.gamut : Gamut::rec709,
            .gamutMap = settings.gamutMap,
            .toneMapper = settings.toneMapper.value_or(usual),
            .toneMode = settings.toneMode,
            .toneScale = settings.toneScale,
            .uiNits = settings.uiNits,
            .uiBlend = settings.uiBlend,
            .dither = settings.dither};
}

void setLevels(PipelineSetup& setup, const Settings& settings, const DisplayLevels& display) {
    const bool hdr = infoOf(setup.mode).hdr;
    const float white = settings.paperWhiteNits.value_or(display.paperWhiteNits);
    setup.peakNits = hdr ? settings.peakNits.value_or(display.peakNits) : white;
    setup.paperWhiteNits = std::min(white, setup.peakNits);
    // While the peak is being searched for, the display must keep its own.
    const bool searching = display.isBeingCalibrated && settings.pattern == TestPattern::peakClip;
    setup.displayPeakNits = searching ? display.peakNits : setup.peakNits;
    if (setup.kind == SourceKind::pattern && hdr) setup.peakNits = kMaxPeakNits;
}

float largestChannelOf(const SourceInfo& source, Gamut gamut, float gainMapWeight) {
    const auto index = static_cast<size_t>(gamut);
    if (!source.gain) return source.largestChannels[index];
    // No pixel rises faster than this, and the brightest usually has the most gain.
    return std::pow(source.largestChannels[index], 1 - gainMapWeight) *
           std::pow(source.gain->largestChannels[index], gainMapWeight);
}

void setExpansion(PipelineSetup& setup, SdrToHdr expand, const SourceInfo& source) {
    const auto weightFor = [&](float stops) {
        return source.gain ? source.gain->headrooms.weightFor(stops) : 0;
    };
    setup.isSdrImage = source.kind == SourceKind::image && !source.space.nitsOfOne &&
                       largestChannelOf(source, Gamut::rec2020, weightFor(0)) <= kMostSdrWhite;
    setup.hasGainMap = source.gain.has_value();
    setup.gainMapWeight = weightFor(
        expand == SdrToHdr::gainMap ? std::log2(setup.peakNits / setup.paperWhiteNits) : 0);
    if (setup.isSdrImage && expand == SdrToHdr::bt2446a)
        setup.options.expansion = Expansion::bt2446a;
}

// The tone mapper comes after the grade, so the peak that it must fit is the graded one.
void setSourcePeak(PipelineSetup& setup, std::optional<float> givenNits, const SourceInfo& source) {
    if (givenNits) {
        setup.options.sourcePeakNits = *givenNits;
        return;
    }
    const glsl::Pipeline p = setup.pipeline();
    const float largest =
        largestChannelOf(source, setup.options.gamut, setup.gainMapWeight) * p.sourceScale;
    glm::vec3 rgb(largest);
    if (p.expands) rgb = glsl::expanded(rgb, glsl::headroomOf(p), p.gradeLuminance);
    setup.ungradedPeak = largest;
    setup.options.sourcePeakNits = std::clamp(
        glsl::maxChannel(glsl::grade(rgb, p)) * p.paperWhiteNits, kMinPeakNits, kMaxPeakNits);
}

// A pattern states its own light, so nothing may change it on the way.
Settings exact(const Settings& given) {
    Settings settings = ungraded(given);
    settings.gamut = Gamut::rec2020;
    settings.gamutMap = GamutMap::clip;
    settings.toneMapper = ToneMapper::none;
    settings.toneMode = ToneMode::channel;
    settings.bloom = 0;
    settings.dither = false;
    return settings;
}

}  // namespace

Settings ungraded(Settings settings) {
    settings.exposureStops = 0;
    settings.contrast = settings.saturation = 1;
    settings.gamma = 1;
    settings.lut.clear();
    return settings;
}

PipelineSetup setUpPipeline(const Settings& given, Mode mode, const DisplayLevels& display,
                            const SourceInfo& source, const std::shared_ptr<const Lut>& lut) {
    const Settings settings = source.kind == SourceKind::pattern ? exact(given) : given;
    PipelineSetup setup{
        .mode = mode,
        .sdrTransfer = settings.sdrTransfer,
        .options = optionsOf(settings, mode, display, source, lut),
        .kind = source.kind,
        .bloom = settings.bloom.value_or(source.kind == SourceKind::image ? 0 : kSceneBloom),
        .quality = settings.quality.value_or(Quality::draft),
        .isCalibrating = display.isBeingCalibrated,
    };
    setLevels(setup, settings, display);
    setExpansion(setup, settings.expand, source);
    setSourcePeak(setup, settings.sourcePeakNits, source);
    return setup;
}

PipelineSetup forRec709(PipelineSetup setup) {
    setup.options.source = {};
    return setup;
}

GreyResponse::GreyResponse(const PipelineSetup& setup)
    : lut_(setup.options.lut),
      pipeline_(forRec709(setup).pipeline()),
      luminanceWeights_(luminanceWeights(displayPrimariesOf(setup.mode))) {}

float GreyResponse::operator()(float sourceNits) const {
    const glm::vec3 grey(sourceNits / pipeline_.paperWhiteNits);
    return glm::dot(luminanceWeights_, glsl::runPipeline(grey, glm::vec4(0), pipeline_).nits);
}

}  // namespace hdrlab
