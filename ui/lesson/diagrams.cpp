#include "ui/lesson/diagrams.hpp"

#include <cmath>

#include "renderer/course/formulas.hpp"
#include "ui/widgets/plot.hpp"

namespace hdrlab::ui {
namespace {

// Each line is centred.
void lines(const Plot& plot, std::initializer_list<const char*> texts, ImVec2 top, ImU32 color) {
    for (const char* text : texts) {
        plot.text(text, top, {0.5f, 0}, color);
        top.y += ImGui::GetTextLineHeight();
    }
}

}  // namespace

void everydayNitsDiagram() {
    const Plot plot({ImGui::GetContentRegionAvail().y, true}, 0, 24, 10);
    const auto xOf = [](float nits) { return (std::log10(nits) + 2.5f) / 7.6f; };
    constexpr float kScaleTop = 0.62f;
    constexpr float kScaleFoot = 0.52f;
    plot.draw.AddRectFilledMultiColor(plot.at({0, kScaleTop}), plot.at({1, kScaleFoot}),
                                      IM_COL32_BLACK, IM_COL32_WHITE, IM_COL32_WHITE,
                                      IM_COL32_BLACK);
    for (const auto& [nits, label] : {std::pair{0.01f, "0.01"},
                                      {0.1f, "0.1"},
                                      {1.0f, "1 nit"},
                                      {10.0f, "10"},
                                      {100.0f, "100"},
                                      {1e3f, "1000"},
                                      {1e4f, "10,000"},
                                      {1e5f, "100,000"}})
        plot.text(label, plot.at({xOf(nits), kScaleFoot}), {0.5f, -0.2f});

    // Paper that reflects 80% of the light has lux × 0.8 / π nits. These are 0.25, 50, 500 and
    // 100,000 lux.
    const auto example = [&](float nits, const char* what, const char* level, float top) {
        const ImVec2 start = plot.at({xOf(nits), top});
        lines(plot, {what}, start, kTextColor);
        const float line = ImGui::GetTextLineHeight();
        lines(plot, {level}, {start.x, start.y + line}, kQuietColor);
        plot.draw.AddLine({start.x, start.y + 2.1f * line}, plot.at({xOf(nits), kScaleTop}),
                          kTextColor, plot.lineWidth);
    };
    example(0.06f, "Paper under a full moon", "0.06 nits", 0.84f);
    example(13, "Paper in a dim room", "13 nits", 0.84f);
    example(130, "Paper in an office", "130 nits", 1);
    example(2000, "A cloudy sky", "2000 nits", 0.84f);
    example(25000, "Paper in sunlight", "25,000 nits", 1);

    const auto range = [&](const char* name, float from, float to, float top, ImU32 color) {
        plot.draw.AddRectFilled(plot.at({xOf(from), top}), plot.at({xOf(to), top - 0.15f}), color,
                                points(6));
        plot.text(name, plot.at({(xOf(from) + xOf(to)) / 2, top - 0.075f}), {0.5f, 0.5f},
                  kWellColor);
    };
    range("An SDR screen: 0.2 to 200 nits", 0.2f, 200, 0.37f, kAccentColor);
    range("A good HDR display: 0.005 to 1000 nits", 0.005f, 1000, 0.18f, kCautionColor);
}

void pipelineDiagram(const Side& side) {
    const Plot plot({ImGui::GetContentRegionAvail().y, true}, 0, 52, 10);
    const auto leftOf = [](int column) { return static_cast<float>(column) * 0.205f; };
    constexpr float kWidth = 0.175f;
    int column = 0;
    const auto stage = [&](const char* name, std::initializer_list<const char*> job,
                           const std::string& paper, const std::string& sun) {
        const float left = leftOf(column++);
        const float middle = left + kWidth / 2;
        plot.draw.AddRectFilled(plot.at({left, 0.8f}), plot.at({left + kWidth, 0.36f}),
                                ImGui::GetColorU32(ImGuiCol_FrameBg), points(8));
        lines(plot, job, plot.at({middle, 0.61f}), kTextColor);
        plot.text(paper, plot.at({middle, 0.23f}), {0.5f, 0.5f}, kTextColor);
        plot.text(sun, plot.at({middle, 0.09f}), {0.5f, 0.5f}, kCautionColor);
        if (column > 1) {
            plot.draw.AddTriangleFilled(plot.at({left - 0.024f, 0.62f}),
                                        plot.at({left - 0.005f, 0.58f}),
                                        plot.at({left - 0.024f, 0.54f}), kQuietColor);
        }
        const FontScope font(Font::title);
        plot.text(name, plot.at({middle, 0.71f}), {0.5f, 0.5f}, kTextColor);
    };
    const auto numbers = [&](const char* text) { return withNumbers(text, side); };
    const float gain = std::exp2(side.setup.options.exposureStops);
    stage("Render", {"works out", "the light"}, "1", "40");
    stage("Grade", {"gives it", "a look"}, threeFigures(gain), threeFigures(40 * gain));
    const std::string paperNits = numbers("{nits 1} nits");
    const std::string sunNits = numbers("{nits 40} nits");
    stage("Tone map", {"fits it to", "the display"}, paperNits, sunNits);
    stage("Encode", {"turns light", "into codes"}, numbers("code {pq 1}"), numbers("code {pq 40}"));
    stage("Display", {"turns codes", "into light"}, paperNits, sunNits);
    plot.text("Paper", plot.at({0, 0.23f}), {1.2f, 0.5f}, kTextColor);
    plot.text("Sun", plot.at({0, 0.09f}), {1.3f, 0.5f}, kCautionColor);

    const auto span = [&](const char* name, int first, int last, ImU32 color) {
        const float right = leftOf(last) + kWidth;
        plot.draw.AddLine(plot.at({leftOf(first), 0.85f}), plot.at({right, 0.85f}), color,
                          points(4));
        plot.text(name, plot.at({(leftOf(first) + right) / 2, 0.85f}), {0.5f, 1.3f}, color);
    };
    span("scene-referred", 0, 1, kGoodColor);
    span("display-referred", 2, 2, kAccentColor);
    span("signal", 3, 3, kSideBColor);
    span("light", 4, 4, kTextColor);
}

}  // namespace hdrlab::ui
