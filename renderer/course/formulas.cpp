#include "renderer/course/formulas.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <glm/geometric.hpp>

#include "renderer/course/visible_step.hpp"
#include "renderer/inspect/display_model.hpp"
#include "renderer/inspect/pixel_trace.hpp"
#include "renderer/settings/table.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

using V = glm::vec3;
using S = const Side&;

// Colours in a lesson are scene values in Rec.709, whatever is on screen.
PixelTrace trace(V rec709, S side) {
    return tracePixel(rec709, forRec709(side.setup));
}

float luminanceOf(V rec709, S side) {
    return glm::dot(luminanceWeights(displayPrimariesOf(side.setup.mode)),
                    trace(rec709, side).steps.back().rgb);
}

float megabytesAt4k(Mode mode) {
    return std::round(3840 * 2160 / 1e6f * static_cast<float>(bytesPerPixel(mode)));
}

float toTenths(float value) {
    return std::round(value * 10) / 10;
}

struct Formula {
    std::string_view name;
    size_t argumentCount;  // Three are a colour, and one number then stands for a grey.
    float (*value)(V arguments, S side);
};

std::span<const Formula> formulas() {
    static const std::vector<Formula> all{
        {"paper-white", 0, [](V, S s) { return s.setup.paperWhiteNits; }},
        {"peak", 0, [](V, S s) { return s.setup.displayPeakNits; }},
        {"headroom", 0,
         [](V, S s) { return toTenths(s.setup.displayPeakNits / s.setup.paperWhiteNits); }},
        {"scene-nits", 1, [](V a, S s) { return a.x * s.setup.paperWhiteNits; }},
        {"nits", 3, luminanceOf},
        {"shown-nits", 3,
         [](V a, S s) { return DisplayModel(s.settings).shownNits(V(luminanceOf(a, s))).g; }},
        {"scrgb", 3, [](V a, S s) { return trace(a, s).scrgb.g; }},
        {"nits-of-scrgb", 1, [](V a, S) { return a.x * glsl::kScrgbNits; }},
        {"pq", 3, [](V a, S s) { return static_cast<float>(trace(a, s).pqCode.g); }},
        {"pq-of-nits", 1, [](V a, S) { return std::round(1023 * glsl::pqFromNits(a.x)); }},
        {"pq-step-percent", 2, [](V a, S) { return toTenths(100 * pqStepAt(a.x, a.y)); }},
        {"logc", 1, [](V a, S) { return std::round(100 * glsl::logCFromLinear(a).x) / 100; }},
        {"nits-as-srgb", 1,
         [](V a, S s) {
             return linearFromSignal(a.x / 255, Transfer::srgb) * s.setup.paperWhiteNits;
         }},
        {"nits-as-gamma22", 1,
         [](V a, S s) {
             return linearFromSignal(a.x / 255, Transfer::gamma22) * s.setup.paperWhiteNits;
         }},
        // White UI of this opacity over black.
        {"ui-nits", 1,
         [](V a, S s) {
             return glsl::runPipeline(V(0), glm::vec4(a.x), s.setup.pipeline()).shown.g;
         }},
        {"gain-map-percent", 0, [](V, S s) { return std::round(100 * s.setup.gainMapWeight); }},
        {"4k-megabytes", 0, [](V, S s) { return megabytesAt4k(s.setup.mode); }},
        {"pq-4k-megabytes", 0, [](V, S) { return megabytesAt4k(Mode::pq); }},
        {"scrgb-4k-megabytes", 0, [](V, S) { return megabytesAt4k(Mode::scrgb); }},
    };
    return all;
}

float evaluate(std::string_view call, S side) {
    const std::vector<std::string_view> words = splitWords(call);
    const auto fault = [&](std::string_view cause) {
        return InputError(fmt::format("{{{}}} {}", excerpt(call), cause));
    };
    if (words.empty()) throw fault("is empty");
    const auto formula = std::ranges::find(formulas(), words[0], &Formula::name);
    const Setting* row = findSetting(words[0]);
    const bool isFormula = formula != formulas().end();
    if (!isFormula && (row == nullptr || !std::holds_alternative<NumberSetting>(row->kind))) {
        std::vector<std::string_view> names;
        for (const Formula& each : formulas()) names.push_back(each.name);
        throw fault(fmt::format("is not a setting that is a number, nor one of {}",
                                fmt::join(names, ", ")));
    }

    constexpr std::array kTakes{"takes no numbers", "takes one number", "takes two numbers",
                                "takes one number or three"};
    const size_t wanted = isFormula ? formula->argumentCount : 0;
    const size_t given = words.size() - 1;
    if (given != wanted && (wanted != 3 || given != 1)) throw fault(kTakes[wanted]);
    V arguments(0);
    for (size_t i = 0; i < wanted; ++i) {
        const std::optional<float> number = parseNumber(words[std::min(i + 1, given)]);
        if (!number) throw fault(kTakes[wanted]);
        arguments[static_cast<int>(i)] = *number;
    }
    if (isFormula) return formula->value(arguments, side);
    const SettingValue value = row->effective(row->field.get(side.settings), side.setup);
    return std::holds_alternative<float>(value) ? std::get<float>(value) : NAN;
}

}  // namespace

std::string threeFigures(double value) {
    if (std::isnan(value)) return "auto";
    if (std::abs(value) < 1e-4) return "0";
    return std::abs(value) >= 100 ? fmt::format("{:.0f}", value) : fmt::format("{:.3g}", value);
}

float valueOfFormula(std::string_view formula, const Side& side) {
    return parseNumber(threeFigures(evaluate(formula, side))).value_or(NAN);
}

std::string withNumbers(std::string_view text, const Side& side) {
    std::string result;
    for (size_t at = 0; (at = text.find_first_of("{}")) != std::string_view::npos;) {
        result += text.substr(0, at);
        text.remove_prefix(at);
        const bool isDoubled = text.size() > 1 && text[1] == text[0];
        if (isDoubled || text[0] == '}') {
            result += text[0];
            text.remove_prefix(isDoubled ? 2 : 1);
            continue;
        }
        const size_t close = text.find('}');
        if (close == std::string_view::npos)
            throw InputError("a { has no } after it; write {{ for the brace itself");
        result += threeFigures(evaluate(text.substr(1, close - 1), side));
        text.remove_prefix(close + 1);
    }
    return result += text;
}

}  // namespace hdrlab
