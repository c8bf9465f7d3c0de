#include "renderer/settings/pipeline_setup.hpp"

#include <algorithm>
#include <cmath>

#include <glm/matrix.hpp>

namespace hdrlab {
namespace {

constexpr float kSceneBloom = 0.25f;

int signalOf(Mode mode, SdrTransfer sdrTransfer) {
    if (mode == Mode::pq) return glsl::kSignalPq;
    if (mode == Mode::scrgb) return glsl::kSignalScrgb;
    return sdrTransfer == SdrTransfer::srgb ? glsl::kSignalSrgb : glsl::kSignalGamma22;
}

void setLevels(glsl::Pipeline& p, const Settings& settings, Mode mode,
               const DisplayLevels& display) {
    p.paperWhiteNits = settings.paperWhiteNits.value_or(display.paperWhiteNits);
    p.peakNits = p.paperWhiteNits;
    if (infoOf(mode).hdr) {
        p.peakNits = settings.peakNits.value_or(display.peakNits);
        p.paperWhiteNits = std::min(p.paperWhiteNits, p.peakNits);
    }
    p.uiNits = settings.uiNits.value_or(p.paperWhiteNits);
    p.sdrCurveInputScale =
        settings.toneScale == ToneScale::anchored ? p.paperWhiteNits / p.peakNits : 1;
    p.signalPerNit = 1;
}

void setSpaces(PipelineSetup& setup, const Primaries& source) {
    const Primaries& target = primariesOf(setup.gamut);
    const Primaries& display = displayPrimariesOf(setup.mode);
    // Only contrast and LUTs depend on the primaries that they work in. Without them the trip
    // through Rec.709 is skipped: PQ is so steep near black that its rounding error would show as
    // codes above 0.
    const Primaries& grade = setup.stages.contrast || setup.lut ? kRec709 : target;
    setup.gradePrimaries = grade;

    glsl::Pipeline& p = setup.pipeline;
    p.gradeFromSource = conversion(grade, source);
    p.targetFromGrade = conversion(target, grade);
    p.rec2020FromTarget = conversion(kRec2020, target);
    p.targetFromRec2020 = conversion(target, kRec2020);
    p.rec2020FromLms = glm::inverse(glm::dmat3(glsl::kLmsFromRec2020));
    p.displayFromTarget = conversion(display, target);
    p.rec709FromDisplay = conversion(kRec709, display);
    p.displayFromRec709 = conversion(display, kRec709);
    p.gradeLuminance = luminanceWeights(grade);
    p.targetLuminance = luminanceWeights(target);
}

// The tone mapper comes after the grade, so the peak that it must fit is the graded one.
float gradedPeakNits(const PipelineSetup& setup, float largestValue) {
    const float graded =
        glsl::maxChannel(glsl::grade(glm::vec3(largestValue), setup.stages, setup.pipeline));
    return std::clamp(graded * setup.pipeline.paperWhiteNits, kMinPeakNits, kMaxPeakNits);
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
    const bool isImage = source.kind == SourceKind::image;
    PipelineSetup setup{
        .mode = mode,
        .sdrTransfer = settings.sdrTransfer,
        .gamut = infoOf(mode).hdr ? settings.gamut : Gamut::rec709,
        .toneMapper = settings.toneMapper.value_or(isImage ? ToneMapper::bt2390 : ToneMapper::gt7),
        .kind = source.kind,
        .lut = settings.lut.empty() ? nullptr : lut,
        .dither = settings.dither,
        .bloom = settings.bloom.value_or(isImage ? 0 : kSceneBloom),
    };

    glsl::Pipeline& p = setup.pipeline;
    p.exposureGain = std::exp2(settings.exposureStops);
    p.contrast = settings.contrast;
    p.saturation = settings.saturation;
    p.gamma = settings.gamma.value_or(display.gamma);
    if (setup.lut) {
        p.lut = setup.lut->shape;
        p.lut.rows = setup.lut->rows.data();
    }
    setup.stages = {.contrast = p.contrast != 1,
                    .saturation = p.saturation != 1,
                    .gamma = p.gamma != 1,
                    .lutSpace = setup.lut ? glsl::kLutLogC + static_cast<int>(settings.lutSpace)
                                          : glsl::kLutNone,
                    .keepsHue = settings.gamutMap == GamutMap::hue,
                    .toneMapper = static_cast<int>(setup.toneMapper),
                    .toneMode = static_cast<int>(settings.toneMode),
                    .uiBlend = static_cast<int>(settings.uiBlend),
                    .signal = signalOf(mode, settings.sdrTransfer)};

    setLevels(p, settings, mode, display);
    // While the peak is being searched for, the display must keep its own.
    const bool searching = settings.calibrating && settings.scene == Scene::peakClip;
    setup.displayPeakNits = searching ? display.peakNits : p.peakNits;
    if (source.kind == SourceKind::pattern && infoOf(mode).hdr) p.peakNits = kMaxPeakNits;

    p.sourceScale = source.space.nitsOfOne.value_or(p.paperWhiteNits) / p.paperWhiteNits;
    setSpaces(setup, source.space.primaries);
    const float largest = source.largestChannels[static_cast<size_t>(setup.gamut)] * p.sourceScale;
    p.sourcePeakNits = settings.sourcePeakNits.value_or(gradedPeakNits(setup, largest));
    p.eetf = glsl::eetfFor(p.sourcePeakNits, p.peakNits);
    p.peakPq = glsl::gt7PeakPq(p.peakNits / p.paperWhiteNits);
    return setup;
}

PipelineSetup forRec709(PipelineSetup setup) {
    setup.pipeline.gradeFromSource = conversion(setup.gradePrimaries, kRec709);
    setup.pipeline.sourceScale = 1;
    return setup;
}

float displayNitsOfGrey(const PipelineSetup& setup, float sourceNits) {
    const glsl::Pipeline p = forRec709(setup).pipeline;
    const glm::vec3 nits =
        glsl::displayNitsFromSource(glm::vec3(sourceNits / p.paperWhiteNits), setup.stages, p);
    return glm::dot(luminanceWeights(displayPrimariesOf(setup.mode)), nits);
}

}  // namespace hdrlab
