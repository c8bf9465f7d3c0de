#include "renderer/inspect/pixel_trace.hpp"

#include <fmt/core.h>
#include <glm/common.hpp>

#include "renderer/image/false_color.hpp"

namespace hdrlab {
namespace {

constexpr std::string_view kRelative = "x paper white";

using Files = std::vector<std::string>;

Files gradeFiles(const OutputOptions& options) {
    if (options.lut) return {"color/grade.glsl", "color/lut.glsl"};
    return {"color/grade.glsl"};
}

std::string_view gamutFormula(const glsl::Pipeline& p) {
    switch (p.gamutMap) {
    case glsl::kGamutHue: return "then toward grey until no channel is negative";
    case glsl::kGamutPerceptual: return "then toward grey along a line of one hue in Oklab";
    case glsl::kGamutByToneMapper:
        return "and no more: the tone mapper takes care of negative channels";
    default: return "then max(rgb, 0)";
    }
}

// What a backbuffer of this signal would get for the same light.
glm::vec3 encodedAs(int signal, glm::vec3 nits, glsl::Pipeline p) {
    p.signal = signal;
    return glsl::encodeWithFittedPq(nits, p);
}

}  // namespace

PixelTrace tracePixel(glm::vec3 source, const PipelineSetup& setup) {
    const glsl::Pipeline p = setup.pipeline();
    const glsl::Pixel pixel = glsl::runPipeline(source, glm::vec4(0), p);

    PixelTrace trace{};
    const auto add = [&](TraceStep step, const Primaries& primaries, float nitsOfOne) {
        step.space = describe(primaries);
        const glm::vec3 light = conversion(kRec709, primaries) * step.rgb * nitsOfOne;
        step.swatch =
            glsl::srgbFromLinear(glm::clamp(glsl::fitToSdr(light, kDefaultPeakNits), 0.0f, 1.0f));
        trace.steps.push_back(std::move(step));
    };
    const glm::mat3 toRec709 = conversion(kRec709, gradePrimariesOf(setup.options, setup.mode));
    const Primaries& target = primariesOf(setup.options.gamut);
    const Primaries& display = displayPrimariesOf(setup.mode);
    const ToneMapperInfo& mapper = infoOf(setup.options.toneMapper);
    const float white = p.paperWhiteNits;

    add({.stage = Stage::source,
         .name = "source",
         .title = "Source",
         .rgb = toRec709 * pixel.source,
         .unit = kRelative,
         .formula =
             fmt::format("The FP16 target's value{}, as linear Rec.709. A negative channel means a "
                         "colour outside Rec.709.",
                         p.expands ? ", expanded from SDR" : ""),
         .files = p.expands ? Files{"color/expand.glsl"} : Files()},
        kRec709, white);
    add({.stage = Stage::grade,
         .name = "grade",
         .title = "Grade",
         .rgb = toRec709 * pixel.graded,
         .unit = kRelative,
         .formula = fmt::format("rgb × {:.4g} for exposure; (LogC − grey) × {:.3g} + grey; Y + "
                                "(rgb − Y) × {:.3g}; rgb × Y^({:.3g} − 1){}.",
                                p.exposureGain, p.contrast, p.saturation, p.gamma,
                                setup.options.lut ? "; the LUT" : ""),
         .files = gradeFiles(setup.options)},
        kRec709, white);
    add({.stage = Stage::gamut,
         .name = "gamut",
         .title = "Gamut",
         .rgb = pixel.inGamut,
         .unit = kRelative,
         .formula = fmt::format("A matrix to {}, {}.", describe(target), gamutFormula(p)),
         .files = {"color/gamut.glsl"}},
        target, white);
    add({.stage = Stage::toneMap,
         .name = "tonemap",
         .title = "Tone map",
         .rgb = pixel.mapped,
         .unit = kRelative,
         .formula = fmt::format("{}: {} Then min(rgb, {:.3g}), the headroom.", mapper.title,
                                mapper.help, glsl::headroomOf(p)),
         .files = {fmt::format("tonemap/{}.glsl", mapper.name)}},
        target, white);
    add({.stage = Stage::nits,
         .name = "display",
         .title = "Display light",
         .rgb = pixel.shown,
         .unit = "nits",
         .formula = fmt::format("A matrix to {}, then × {:.0f} nits of paper white.",
                                describe(display), white)},
        display, 1);

    trace.scrgb = encodedAs(glsl::kSignalScrgb, pixel.shown, p);
    trace.pqCode = glm::round(
        glm::min(glsl::pqFromNits(conversion(kRec2020, display) * pixel.shown), 1.0f) * 1023.0f);
    trace.encoded = encodedAs(p.signal, pixel.shown, p);
    if (setup.mode != Mode::scrgb)
        trace.encoded = glm::round(trace.encoded * static_cast<float>(maxCodeOf(setup.mode)));
    return trace;
}

}  // namespace hdrlab
