#include "renderer/output/color/pipeline.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include <glm/matrix.hpp>

#include "renderer/output/color/aces2.hpp"
#include "renderer/output/color/known_enum.hpp"
#include "renderer/output/color/tone_mappers.hpp"

namespace hdrlab {
namespace {

static_assert(static_cast<int>(ToneMode::luminance) == glsl::kToneLuminance &&
              static_cast<int>(ToneMode::maxRgb) == glsl::kToneMaxRgb &&
              static_cast<int>(GamutMap::hue) == glsl::kGamutHue &&
              static_cast<int>(GamutMap::perceptual) == glsl::kGamutPerceptual &&
              static_cast<int>(UiBlend::linear) == glsl::kBlendLinear &&
              glsl::kLutLogC + static_cast<int>(LutSpace::pq) == glsl::kLutPq &&
              glsl::kLutLogC + static_cast<int>(LutSpace::srgb) == glsl::kLutSrgb);

float inRange(float value, float low, float high, float ifNan) {
    return std::clamp(std::isnan(value) ? ifNan : value, low, high);
}

float contrastOf(const OutputOptions& options) {
    return inRange(options.contrast, 0.25f, 3, 1);
}

Gamut gamutOf(const OutputOptions& options, Mode mode) {
    return infoOf(mode).hdr ? options.gamut : Gamut::rec709;
}

const Primaries& targetOf(const OutputOptions& options, Mode mode) {
    return primariesOf(gamutOf(options, mode));
}

// From Björn Ottosson's "A perceptual color space for image processing", by columns.
const glm::mat3 kOklabConesFromRec709{0.4122214708, 0.2119034982, 0.0883024619,  //
                                      0.5363325363, 0.6806995451, 0.2817188376,  //
                                      0.0514459929, 0.1073969566, 0.6299787005};

int signalOf(const Backbuffer& backbuffer) {
    if (backbuffer.mode == Mode::pq) return glsl::kSignalPq;
    if (backbuffer.mode == Mode::scrgb) return glsl::kSignalScrgb;
    return backbuffer.sdrTransfer == SdrTransfer::srgb ? glsl::kSignalSrgb : glsl::kSignalGamma22;
}

glsl::LutTable tableOf(const Lut::Table& table, int firstRow, const Lut& lut) {
    const auto vector = [](const Rgb& rgb) { return glm::vec3(rgb[0], rgb[1], rgb[2]); };
    const glm::vec3 range = vector(table.max) - vector(table.min);
    if (table.size < 0 || table.size == 1 || !std::isfinite(range.r + range.g + range.b) ||
        glsl::minChannel(range) <= 0) {
        throw std::invalid_argument("a LUT's table needs two entries, and a max above its min");
    }
    return {table.size, firstRow, vector(table.min), range, lut.rows.data()};
}

void setLut(glsl::Pipeline& p, const Lut& lut, LutSpace space) {
    const double side = lut.cube.size;
    if (lut.rows.empty() ||
        static_cast<double>(lut.rows.size()) != lut.curve.size + side * side * side)
        throw std::invalid_argument("the LUT's rows are not as many as its sizes call for");
    p.lutCurves = tableOf(lut.curve, 0, lut);
    p.lutCube = tableOf(lut.cube, lut.curve.size, lut);
    p.lutSpace = glsl::kLutLogC + static_cast<int>(space);
}

void setLevels(glsl::Pipeline& p, const OutputOptions& options, const Backbuffer& backbuffer) {
    p.paperWhiteNits = inRange(backbuffer.paperWhiteNits, 1, kMaxPeakNits, kReferenceWhiteNits);
    p.peakNits = infoOf(backbuffer.mode).hdr
                     ? inRange(backbuffer.peakNits, 1, kMaxPeakNits, kDefaultPeakNits)
                     : p.paperWhiteNits;
    p.paperWhiteNits = std::min(p.paperWhiteNits, p.peakNits);
    p.uiNits = inRange(options.uiNits.value_or(NAN), 1, kMaxPeakNits, p.paperWhiteNits);
    p.signalPerNit = inRange(backbuffer.signalPerNit, 1e-3f, 1e3f, 1);
}

void setGrade(glsl::Pipeline& p, const OutputOptions& options) {
    p.exposureGain = std::exp2(inRange(options.exposureStops, -24, 24, 0));
    // Up to this gain, a tone mapper can square the largest half float.
    constexpr float kMostGain = 1e10f;
    // The expansion takes an SDR picture's 1.0 to the peak, however many nits that was before.
    const float nitsOfOne = p.expands ? NAN : options.source.nitsOfOne.value_or(NAN);
    p.sourceScale = inRange(nitsOfOne / p.paperWhiteNits, 0, kMostGain / p.exposureGain, 1);
    p.contrast = contrastOf(options);
    p.saturation = inRange(options.saturation, 0, 3, 1);
    p.gamma = inRange(options.gamma, 0.5f, 2, 1);
    p.hasContrast = p.contrast != 1;
    p.hasSaturation = p.saturation != 1;
    p.hasGamma = p.gamma != 1;
    if (options.lut) setLut(p, *options.lut, options.lutSpace);
}

void setSpaces(glsl::Pipeline& p, const OutputOptions& options, Mode mode) {
    if (!isUsable(options.source.primaries))
        throw std::invalid_argument("the source's primaries do not make a gamut");
    const Primaries& grade = gradePrimariesOf(options, mode);
    const Primaries& target = targetOf(options, mode);
    const Primaries& display = displayPrimariesOf(mode);
    p.gradeFromSource = conversion(grade, options.source.primaries);
    p.targetFromGrade = conversion(target, grade);
    p.rec2020FromTarget = conversion(kRec2020, target);
    p.targetFromRec2020 = conversion(target, kRec2020);
    p.rec709FromTarget = conversion(kRec709, target);
    p.targetFromRec709 = conversion(target, kRec709);
    p.oklabConesFromTarget = kOklabConesFromRec709 * p.rec709FromTarget;
    p.targetFromOklabCones = glm::inverse(p.oklabConesFromTarget);
    p.displayFromTarget = conversion(display, target);
    p.rec709FromDisplay = conversion(kRec709, display);
    p.displayFromRec709 = conversion(display, kRec709);
    p.gradeLuminance = luminanceWeights(grade);
    p.targetLuminance = luminanceWeights(target);
}

int toneInputOf(const ToneMapperInfo& mapper, ToneMode mode) {
    if (!mapper.wholeColor) return static_cast<int>(mode);
    if (mapper.mapsGamut) return glsl::kToneRgb;
    return mapper.madeForSdr ? glsl::kToneRec709 : glsl::kToneRec2020;
}

void setToneMapper(glsl::Pipeline& p, const OutputOptions& options, Mode mode) {
    const ToneMapperInfo& mapper = infoOf(options.toneMapper);
    p.gamutMap = mapper.mapsGamut ? glsl::kGamutByToneMapper : static_cast<int>(options.gamutMap);
    p.toneMapper = static_cast<int>(mapper.id);
    p.toneInput = toneInputOf(mapper, options.toneMode);
    // In SDR the two ways are the same, and this is the shorter.
    p.stretches =
        mapper.madeForSdr && (options.toneScale == ToneScale::stretch || !infoOf(mode).hdr);
    p.sourcePeakNits = inRange(options.sourcePeakNits, 1, kMaxPeakNits, kMaxPeakNits);
    p.peakPq = glsl::pqFromNits(p.peakNits);
    p.sourcePeakPq = glsl::pqFromNits(p.sourcePeakNits);
    if (mapper.id == ToneMapper::aces2)
        p.aces2 = aces2For(glsl::headroomOf(p), gamutOf(options, mode));
}

// A cast, or a caller in C, can put any number in an enum.
void requireKnownEnums(const OutputOptions& options, const Backbuffer& backbuffer) {
    requireKnown("mode", backbuffer.mode, kModes.back());
    requireKnown("SDR transfer function", backbuffer.sdrTransfer, SdrTransfer::gamma22);
    requireKnown("LUT space", options.lutSpace, LutSpace::srgb);
    requireKnown("gamut", options.gamut, Gamut::rec2020);
    requireKnown("gamut map", options.gamutMap, GamutMap::perceptual);
    requireKnown("tone mapper", options.toneMapper, kToneMappers.back().id);
    requireKnown("tone mode", options.toneMode, ToneMode::maxRgb);
    requireKnown("tone scale", options.toneScale, ToneScale::stretch);
    requireKnown("UI blend", options.uiBlend, UiBlend::linear);
    requireKnown("expansion", options.expansion, Expansion::bt2446a);
    requireKnown("source transfer function", options.sourceTransfer, SourceTransfer::gamma22);
}

}  // namespace

const Primaries& gradePrimariesOf(const OutputOptions& options, Mode mode) {
    // Only contrast and LUTs depend on the primaries that they work in. Without them the trip
    // through Rec.709 is skipped: PQ is so steep near black that its rounding error would show as
    // codes above 0.
    return contrastOf(options) != 1 || options.lut ? kRec709 : targetOf(options, mode);
}

glsl::Pipeline pipelineFor(const OutputOptions& options, const Backbuffer& backbuffer) {
    requireKnownEnums(options, backbuffer);
    glsl::Pipeline p{.expands = options.expansion == Expansion::bt2446a,
                     .uiBlend = static_cast<int>(options.uiBlend),
                     .signal = signalOf(backbuffer)};
    setLevels(p, options, backbuffer);
    setGrade(p, options);
    setSpaces(p, options, backbuffer.mode);
    setToneMapper(p, options, backbuffer.mode);
    return p;
}

}  // namespace hdrlab
