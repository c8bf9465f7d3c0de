#include "ui/lesson/charts.hpp"

#include <algorithm>
#include <cmath>
#include <functional>

#include <fmt/core.h>

#include "renderer/course/formulas.hpp"
#include "renderer/course/visible_step.hpp"
#include "renderer/image/false_color.hpp"
#include "ui/widgets/plot.hpp"

namespace hdrlab::ui {
namespace {

// It runs from its first tick to its last.
struct Axis {
    std::string title;
    std::vector<float> ticks;
    bool isLog = false;

    float shareOf(float value) const {
        if (!isLog) return (value - ticks.front()) / (ticks.back() - ticks.front());
        return std::log(std::max(value, 1e-9f) / ticks.front()) /
               std::log(ticks.back() / ticks.front());
    }
    float valueAt(float share) const {
        return isLog ? ticks.front() * std::pow(ticks.back() / ticks.front(), share)
                     : std::lerp(ticks.front(), ticks.back(), share);
    }
};

class Chart {
public:
    using Function = std::function<float(float)>;

    Chart(Axis x, Axis y, float heightShare = 1)
        : plot_({ImGui::GetContentRegionAvail().y * heightShare, true}, 0, 46, 36),
          x_(std::move(x)),
          y_(std::move(y)) {
        plot_.min.y += points(22);
        plot_.max.x -= points(12);
        for (const float tick : x_.ticks) {
            const float share = x_.shareOf(tick);
            plot_.draw.AddLine(plot_.at({share, 0}), plot_.at({share, 1}), kGridColor);
            plot_.text(fmt::format("{:g}", tick), plot_.at({share, 0}), {0.5f, -0.2f});
        }
        for (const float tick : y_.ticks) {
            const float share = y_.shareOf(tick);
            plot_.draw.AddLine(plot_.at({0, share}), plot_.at({1, share}), kGridColor);
            plot_.text(fmt::format("{:g} ", tick), plot_.at({0, share}), {1.05f, 0.5f});
        }
        plot_.text(x_.title, plot_.at({0.5f, 0}), {0.5f, -1.3f}, kTextColor);
        plot_.text(y_.title, {plot_.min.x - points(form().isCompact() ? 38 : 54), plot_.min.y},
                   {0, 1.5f}, kTextColor);
    }

    void curve(const Function& function, ImU32 color, float width = 3) const {
        constexpr int kSteps = 160;
        plot_.draw.PushClipRect({plot_.min.x, plot_.min.y - points(2)}, plot_.max, true);
        for (int i = 0; i <= kSteps; ++i) {
            const float x = x_.valueAt(static_cast<float>(i) / kSteps);
            plot_.draw.PathLineTo(at(x, function(x)));
        }
        plot_.draw.PathStroke(color, 0, points(width));
        plot_.draw.PopClipRect();
    }

    // With its name beside it, at `x`. See Plot::text() for `anchor`.
    void curve(const Function& function, ImU32 color, const std::string& name, float x,
               glm::vec2 anchor) const {
        curve(function, color);
        plot_.text(name, at(x, function(x)), anchor, color);
    }

    void point(float x, float y, const std::string& name, glm::vec2 anchor, ImU32 color) const {
        plot_.draw.AddCircleFilled(at(x, y), points(6), color);
        plot_.text(name, at(x, y), anchor, color);
    }

    // Tints all that is below a curve.
    void shade(const Function& function, float fromX, ImU32 color) const {
        for (float left = std::round(at(fromX, 1).x); left < plot_.max.x; left += 2) {
            const float x = x_.valueAt((left - plot_.min.x) / (plot_.max.x - plot_.min.x));
            plot_.draw.AddRectFilled({left, std::max(at(x, function(x)).y, plot_.min.y)},
                                     {left + 2, plot_.max.y}, withAlpha(color, 44));
        }
    }

    void label(const std::string& text, glm::vec2 share, ImU32 color) const {
        plot_.text(text, plot_.at(share), {share.x < 0.5f ? 0 : 1, 0.5f}, color);
    }

private:
    ImVec2 at(float x, float y) const { return plot_.at({x_.shareOf(x), y_.shareOf(y)}); }

    Plot plot_;
    Axis x_;
    Axis y_;
};

constexpr glm::vec2 kAbove{0.5f, 1.3f};
constexpr glm::vec2 kAboveLeft{1.03f, 1.15f};
constexpr glm::vec2 kBelowRight{-0.05f, -0.2f};

float nitsOfPqCode(float code) {
    return glsl::nitsFromPq(code / 1023);
}

// Both decodes of some dark codes, side by side and bright enough to see on any projector.
void darkCodeSwatches(float paperWhiteNits) {
    constexpr std::array<float, 6> kCodes{2, 4, 8, 12, 16, 24};
    constexpr float kGain = 64;
    const Plot plot({ImGui::GetContentRegionAvail().y, true}, 0, 84, 20);
    plot.text(fmt::format("The same codes, {:g} times as bright so that you can see them", kGain),
              plot.at({0.5f, 1}), {0.5f, 0.3f}, kTextColor);
    float top = 0.82f;
    for (const Transfer transfer : {Transfer::srgb, Transfer::gamma22}) {
        const bool isSrgb = transfer == Transfer::srgb;
        plot.text(isSrgb ? "as sRGB " : "as gamma 2.2 ", plot.at({0, top - 0.2f}), {1, 0.5f},
                  isSrgb ? kAccentColor : kSideBColor);
        float left = 0;
        for (const float code : kCodes) {
            const float light = linearFromSignal(code / 255, transfer);
            const float right = left + 1.0f / kCodes.size();
            const glm::vec3 grey = glsl::srgbFromLinear(glm::vec3(light * kGain));
            plot.draw.AddRectFilled(plot.at({left, top}), plot.at({right - 0.005f, top - 0.41f}),
                                    colorOf(grey));
            const float middle = (left + right) / 2;
            plot.text(threeFigures(light * paperWhiteNits) + " nits", plot.at({middle, top - 0.2f}),
                      {0.5f, 0.5f}, grey.g > 0.5f ? kWellColor : kTextColor);
            if (isSrgb) plot.text(fmt::format("{:g}", code), plot.at({middle, 0}), {0.5f, -0.15f});
            left = right;
        }
        top -= 0.41f;
    }
    plot.text("code ", plot.at({0, 0}), {1, -0.15f});
}

}  // namespace

void toneCurveChart(const Frame& frame) {
    const float peak = frame.a.setup.displayPeakNits;
    const float top = 200 * std::ceil(peak * 1.1f / 200);
    const Chart chart({"Light going in, in nits", {10, 100, 1000, 10000}, true},
                      {"Light coming out, in nits", {0, top / 4, top / 2, top * 3 / 4, top}});
    chart.curve([&](float) { return peak; }, withAlpha(kCautionColor, 150), 1);
    chart.label("peak", {0.02f, peak / top + 0.05f}, kCautionColor);
    float y = 0.08f;
    for (const Side* side : {frame.b ? &*frame.b : nullptr, &frame.a}) {
        if (side == nullptr) continue;
        const ImU32 color = side == &frame.a ? kAccentColor : kSideBColor;
        PipelineSetup unexposed = side->setup;
        unexposed.options.exposureStops = 0;
        chart.curve(GreyResponse(unexposed), color);
        chart.label(std::string(infoOf(side->setup.options.toneMapper).title), {0.98f, y}, color);
        y += 0.09f;
    }
}

void pqCurveChart(const PipelineSetup& setup) {
    const Chart chart({"10-bit code", {0, 128, 256, 384, 512, 640, 768, 896, 1023}},
                      {"Nits", {0.01f, 0.1f, 1, 10, 100, 1000, 10000}, true});
    const auto codeOf = [](float nits) { return std::round(1023 * glsl::pqFromNits(nits)); };
    const float peak = setup.displayPeakNits;
    chart.shade([](float) { return 10000.0f; }, codeOf(peak), kCautionColor);
    if (peak < 3000) chart.label("unused", {0.98f, 0.08f}, kCautionColor);
    chart.curve([](float code) { return 10000 * std::pow(code / 1023, 2.2f); }, kSideBColor,
                "Gamma 2.2", 200, kAboveLeft);
    chart.curve(nitsOfPqCode, kAccentColor, "PQ", 200, {-0.4f, -0.2f});
    const auto level = [&](const char* name, float nits, glm::vec2 anchor, ImU32 color) {
        chart.point(codeOf(nits), nits, fmt::format("{}: code {:g}", name, codeOf(nits)), anchor,
                    color);
    };
    level("Paper white", setup.paperWhiteNits, {0.3f, -1.6f}, kTextColor);
    level("Peak", peak, {peak < 3000 ? -0.05f : 0.9f, peak < 3000 ? -0.1f : -1.2f}, kCautionColor);
}

void pqStepsChart() {
    const Chart chart({"Luminance, in nits", {0.01f, 0.1f, 1, 10, 100, 1000, 10000}, true},
                      {"Step from one code to the next, in percent", {0.1f, 1, 10, 100}, true});
    const auto visible = [](float nits) { return 100 * visibleStepAt(nits); };
    const auto pqIn = [](float bits) {
        return [bits](float nits) { return 100 * pqStepAt(nits, bits); };
    };
    chart.shade(visible, 0.01f, kGoodColor);
    chart.curve(visible, kGoodColor);
    chart.label("Steps down here are too small for anyone to see", {0.02f, 0.07f}, kGoodColor);
    chart.curve([](float nits) { return 100 * gamma22StepAt(nits, 10); }, kSideBColor,
                "Gamma 2.2, 10 bits", 0.06f, {-0.03f, 1.1f});
    chart.curve(pqIn(8), kCautionColor, "PQ, 8 bits", 2000, kAbove);
    chart.curve(pqIn(10), kAccentColor, "PQ, 10 bits", 2000, kAbove);
}

void sdrCurvesChart(const PipelineSetup& setup) {
    const float white = setup.paperWhiteNits;
    {
        const Chart chart({"8-bit code, out of 255", {0, 4, 8, 12, 16, 20, 24}},
                          {"Nits", {0, 1, 2}}, 0.58f);
        const auto decoded = [&](Transfer transfer) {
            return [=](float code) { return white * linearFromSignal(code / 255, transfer); };
        };
        chart.curve(decoded(Transfer::srgb), kAccentColor, "sRGB", 14, kAboveLeft);
        chart.curve(decoded(Transfer::gamma22), kSideBColor, "Gamma 2.2", 20, kBelowRight);
    }
    darkCodeSwatches(white);
}

void hlgCurveChart(const Settings& settings) {
    const Chart chart({"Signal, in percent", {0, 25, 50, 75, 100}},
                      {"Nits on the display", {1, 10, 100, 1000, 10000}, true});
    const float peak = settings.simulatedPeakNits;
    const auto hlg = [&](float percent) {
        const glm::vec3 scene(linearFromSignal(percent / 100, Transfer::hlg));
        return glsl::displayedNits(nitsFromHlgScene(scene, luminanceWeights(kRec2020)),
                                   static_cast<int>(DisplayToneMap::hlg), peak)
            .g;
    };
    chart.curve([](float percent) { return glsl::nitsFromPq(percent / 100); }, kAccentColor,
                "PQ, whatever the display", 85, kAboveLeft);
    chart.curve(hlg, kCautionColor);
    chart.label(fmt::format("HLG, on a display of {:.0f} nits", peak), {0.98f, 0.1f},
                kCautionColor);
    chart.point(75, hlg(75), fmt::format("Paper white: {} nits", threeFigures(hlg(75))),
                kBelowRight, kTextColor);
}

}  // namespace hdrlab::ui
