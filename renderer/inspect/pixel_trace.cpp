#include "renderer/inspect/pixel_trace.hpp"

#include <fmt/core.h>
#include <glm/common.hpp>

#include "renderer/image/image.hpp"

namespace hdrlab {
namespace {

constexpr std::string_view kRelative = "x paper white";

std::vector<std::string_view> gradeFunctions(const glsl::Stages& stages) {
    std::vector<std::string_view> names{"grade"};
    if (stages.contrast) names.emplace_back("withContrast");
    if (stages.saturation) names.emplace_back("withSaturation");
    if (stages.gamma) names.emplace_back("withGamma");
    if (stages.lutSpace != glsl::kLutNone) names.emplace_back("withLut");
    return names;
}

std::vector<std::string_view> toneFunctions(const ToneMapperInfo& mapper) {
    std::vector<std::string_view> names{"toneMap"};
    if (!mapper.wholeColor) names.insert(names.end(), {"applyToneCurve", "toneCurve"});
    if (!mapper.function.empty()) names.push_back(mapper.function);
    return names;
}

}  // namespace

PixelTrace tracePixel(glm::vec3 source, const PipelineSetup& setup) {
    glsl::Pipeline p = setup.pipeline;
    p.signalPerNit = 1;
    const glm::vec3 start = p.gradeFromSource * sanitise(source) * p.sourceScale;
    const glm::vec3 graded = glsl::grade(start, setup.stages, p);
    const glm::vec3 inGamut = glsl::intoGamut(graded, setup.stages, p);
    const glm::vec3 mapped = glsl::toneMap(inGamut, setup.stages, p);
    const glm::vec3 nits = glm::clamp(glsl::displayNits(mapped, p), 0.0f, p.peakNits);

    PixelTrace trace{};
    const auto add = [&](TraceStep step, const Primaries& primaries, float nitsOfOne) {
        step.space = describe(primaries);
        const glm::vec3 light = conversion(kRec709, primaries) * step.rgb * nitsOfOne;
        step.swatch = glsl::srgbFromLinear(
            glm::clamp(glsl::fitToSdr(light, kDefaultPeakNits,
                                      glsl::eetfFor(kDefaultPeakNits, glsl::kFittedWhiteNits)),
                       0.0f, 1.0f));
        trace.steps.push_back(std::move(step));
    };
    const glm::mat3 toRec709 = conversion(kRec709, setup.gradePrimaries);
    const Primaries& target = primariesOf(setup.gamut);
    const Primaries& display = displayPrimariesOf(setup.mode);
    const ToneMapperInfo& mapper = infoOf(setup.toneMapper);
    const float white = p.paperWhiteNits;

    add({.stage = Stage::source,
         .name = "source",
         .title = "Source",
         .rgb = toRec709 * start,
         .unit = kRelative,
         .formula = "The FP16 target's value, as linear Rec.709. A negative channel means a colour "
                    "outside Rec.709.",
         .functions = {"gradedInGamut", "displayNitsFromSource"}},
        kRec709, white);
    add({.stage = Stage::grade,
         .name = "grade",
         .title = "Grade",
         .rgb = toRec709 * graded,
         .unit = kRelative,
         .formula = fmt::format("rgb × {:.4g} for exposure; (LogC − grey) × {:.3g} + grey; Y + "
                                "(rgb − Y) × {:.3g}; rgb × Y^({:.3g} − 1){}.",
                                p.exposureGain, p.contrast, p.saturation, p.gamma,
                                setup.lut ? "; the LUT" : ""),
         .functions = gradeFunctions(setup.stages)},
        kRec709, white);
    add({.stage = Stage::gamut,
         .name = "gamut",
         .title = "Gamut",
         .rgb = inGamut,
         .unit = kRelative,
         .formula = fmt::format(
             "A matrix to {}, then {}.", describe(target),
             setup.stages.keepsHue ? "toward grey until no channel is negative" : "max(rgb, 0)"),
         .functions = {setup.stages.keepsHue ? "desaturateIntoGamut" : "intoGamut"}},
        target, white);
    add({.stage = Stage::toneMap,
         .name = "tonemap",
         .title = "Tone map",
         .rgb = mapped,
         .unit = kRelative,
         .formula = fmt::format("{}: {} Then min(rgb, {:.3g}), the headroom.", mapper.title,
                                mapper.help, p.peakNits / white),
         .functions = toneFunctions(mapper)},
        target, white);
    add({.stage = Stage::nits,
         .name = "display",
         .title = "Display light",
         .rgb = nits,
         .unit = "nits",
         .formula = fmt::format("A matrix to {}, then × {:.0f} nits of paper white.",
                                describe(display), white),
         .functions = {"displayNits"}},
        display, 1);

    trace.scrgb = glsl::encode(nits, glsl::kSignalScrgb, p);
    trace.pqCode = glm::round(
        glm::min(glsl::pqFromNits(conversion(kRec2020, display) * nits), 1.0f) * 1023.0f);
    trace.encoded = glsl::encode(nits, setup.stages.signal, p);
    if (setup.mode != Mode::scrgb)
        trace.encoded = glm::round(trace.encoded * static_cast<float>(maxCodeOf(setup.mode)));
    return trace;
}

}  // namespace hdrlab
