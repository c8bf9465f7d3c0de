#include "renderer/inspect/lesson.hpp"

#include <cmath>
#include <map>

#include <fmt/core.h>
#include <glm/geometric.hpp>

#include "renderer/inspect/pixel_trace.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

// Three figures, or a whole number if it is larger.
std::string figure(double value) {
    if (std::abs(value) < 5e-5) return "0";
    return std::abs(value) >= 100 ? fmt::format("{:.0f}", value) : fmt::format("{:.3g}", value);
}

std::string figures(glm::vec3 v) {
    return fmt::format("{}, {}, {}", figure(v.r), figure(v.g), figure(v.b));
}

// Colours in a lesson are scene values in Rec.709, whatever is on screen.
PixelTrace trace(glm::vec3 rec709, const PipelineSetup& setup) {
    return tracePixel(rec709, forRec709(setup));
}

float luminanceOf(glm::vec3 rec709, const PipelineSetup& setup) {
    return glm::dot(luminanceWeights(displayPrimariesOf(setup.mode)),
                    trace(rec709, setup).steps.back().rgb);
}

float pqCodeOf(float nits) {
    return std::round(1023 * glsl::pqFromNits(nits));
}

// `a` holds the arguments. A single one is repeated, so it is a grey.
using Formula = std::string (*)(glm::vec3 a, const PipelineSetup& s);

const std::map<std::string_view, Formula>& formulas() {
    using V = glm::vec3;
    using S = const PipelineSetup&;
    static const std::map<std::string_view, Formula> all{
        {"paper-white", [](V, S s) { return figure(s.paperWhiteNits); }},
        {"peak", [](V, S s) { return figure(s.displayPeakNits); }},
        {"headroom",
         [](V, S s) { return fmt::format("{:.1f}", s.displayPeakNits / s.paperWhiteNits); }},
        {"scene-nits", [](V a, S s) { return figure(a.x * s.paperWhiteNits); }},
        {"nits", [](V a, S s) { return figure(luminanceOf(a, s)); }},
        {"nits-of-nits", [](V a, S s) { return figure(GreyResponse(s)(a.x)); }},
        {"rgb-nits", [](V a, S s) { return figures(trace(a, s).steps.back().rgb); }},
        {"scrgb", [](V a, S s) { return figure(trace(a, s).scrgb.g); }},
        {"scrgb-of-rec2020",
         [](V a, S s) { return figures(trace(conversion(kRec709, kRec2020) * a, s).scrgb); }},
        {"scrgb-of-nits", [](V a, S) { return figure(a.x / glsl::kScrgbNits); }},
        {"nits-of-scrgb", [](V a, S) { return figure(a.x * glsl::kScrgbNits); }},
        {"pq", [](V a, S s) { return figure(trace(a, s).pqCode.g); }},
        {"pq-of-nits", [](V a, S) { return figure(pqCodeOf(a.x)); }},
        // How much brighter the next code is, at a level and a number of bits.
        {"pq-step-percent",
         [](V a, S) {
             const float next = glsl::nitsFromPq(glsl::pqFromNits(a.x) + 1 / (std::exp2(a.y) - 1));
             return fmt::format("{:.1f}", 100 * (next / a.x - 1));
         }},
        {"logc", [](V a, S) { return fmt::format("{:.2f}", glsl::logCFromLinear(a).x); }},
        {"nits-as-srgb",
         [](V a, S s) {
             return figure(linearFromSignal(a.x / 255, Transfer::srgb) * s.paperWhiteNits);
         }},
        {"nits-as-gamma22",
         [](V a, S s) {
             return figure(linearFromSignal(a.x / 255, Transfer::gamma22) * s.paperWhiteNits);
         }},
        // White UI of this opacity over black.
        {"ui-nits",
         [](V a, S s) {
             return figure(glsl::runPipeline(V(0), glm::vec4(a.x), s.pipeline()).shown.g);
         }},
        {"ui-nits-blended-in-pq",
         [](V a, S s) {
             return figure(glsl::nitsFromPq(a.x * glsl::pqFromNits(s.pipeline().uiNits)));
         }},
        {"pq-4k-megabytes",
         [](V, S) { return fmt::format("{:.0f}", 3840 * 2160 * bytesPerPixel(Mode::pq) / 1e6); }},
        {"scrgb-4k-megabytes",
         [](V, S) {
             return fmt::format("{:.0f}", 3840 * 2160 * bytesPerPixel(Mode::scrgb) / 1e6);
         }},
    };
    return all;
}

std::string evaluate(std::string_view call, const PipelineSetup& setup) {
    const std::vector<std::string_view> words = splitWords(call);
    const auto formula = words.empty() ? formulas().end() : formulas().find(words[0]);
    if (formula == formulas().end() || words.size() > 4)
        throw std::logic_error(fmt::format("a lesson asks for {{{}}}", call));
    glm::vec3 arguments(words.size() > 1 ? parseNumber(words[1]).value_or(NAN) : 0);
    for (size_t i = 2; i < words.size(); ++i)
        arguments[static_cast<int>(i) - 1] = parseNumber(words[i]).value_or(NAN);
    return formula->second(arguments, setup);
}

}  // namespace

Overrides layerOfStep(const Lesson::Step& step, bool displayIsHdr) {
    const Overrides start{
        {&Settings::mode, Mode::pq},
        {&Settings::animate, false},
        {&Settings::view, displayIsHdr ? std::nullopt : std::optional(View::fitted)}};
    return defaultsOf(kPictureGroups) + start + step.settings;
}

std::string withNumbers(std::string_view text, const PipelineSetup& setup) {
    std::string result;
    for (size_t open = 0; (open = text.find('{')) != std::string_view::npos;) {
        const size_t close = std::min(text.find('}'), text.size() - 1);
        result += text.substr(0, open);
        result += evaluate(text.substr(open + 1, close - open - 1), setup);
        text.remove_prefix(close + 1);
    }
    return result += text;
}

}  // namespace hdrlab
