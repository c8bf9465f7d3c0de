#include "ui/cards/scope_plots.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include <fmt/core.h>
#include <glm/geometric.hpp>

#include "renderer/image/false_color.hpp"
#include "renderer/inspect/chromaticity.hpp"

namespace hdrlab::ui {
namespace {

constexpr std::array<std::pair<float, const char*>, 6> kNitsTicks{
    {{0.1f, "0.1"}, {1, "1"}, {10, "10"}, {100, "100"}, {1000, "1k"}, {10000, "10k"}}};

float pqOfLuminance(glm::vec3 nits) {
    return std::min(glsl::pqFromNits(glm::dot(luminanceWeights(kRec2020), nits)), 1.0f);
}

void triangle(const Plot& plot, const Primaries& p, bool uniform, ImU32 color) {
    plot.draw.AddTriangle(
        plot.at(diagramPosition(p.red, uniform)), plot.at(diagramPosition(p.green, uniform)),
        plot.at(diagramPosition(p.blue, uniform)), color, std::max(plot.lineWidth, points(1)));
}

}  // namespace

void histogramPlot(const PipelineSetup& setup, const std::vector<size_t>& counts,
                   std::optional<glm::vec3> cursor, PlotRoom room) {
    const Plot plot(room, 150, 10, 20);
    for (const auto& [nits, label] : kNitsTicks) {
        const float x = glsl::pqFromNits(nits);
        plot.draw.AddLine(plot.at({x, 0}), plot.at({x, 1}), kGridColor);
        plot.text(label, plot.at({x, 0}), {0.5f, -0.15f});
    }
    const auto most = static_cast<float>(std::max<size_t>(*std::ranges::max_element(counts), 1));
    const auto bins = static_cast<float>(counts.size());
    float bin = 0;
    for (const size_t count : counts) {
        // A square root keeps a few bright pixels in view.
        const float height =
            count > 0 ? std::max(0.85f * std::sqrt(static_cast<float>(count) / most), 0.015f) : 0;
        plot.draw.AddRectFilled(plot.at({bin / bins, height}), plot.at({(bin + 1) / bins, 0}),
                                withAlpha(kAccentColor, 200));
        ++bin;
    }
    const auto level = [&](float nits, const char* name, float anchor, ImU32 color, float top = 1) {
        const float x = glsl::pqFromNits(nits);
        plot.draw.AddLine(plot.at({x, 0}), plot.at({x, top}), color, plot.lineWidth);
        plot.text(name, plot.at({x, top}), {anchor, 0.2f}, color);
    };
    level(setup.paperWhiteNits, "paper white", 1.05f, kTextColor);
    if (room.isLarge) level(0.18f * setup.paperWhiteNits, "middle grey", 1.05f, kGoodColor, 0.92f);
    level(setup.displayPeakNits, "peak", setup.displayPeakNits > 4000 ? 1.1f : -0.1f,
          kCautionColor);
    if (cursor)
        plot.draw.AddCircleFilled(plot.at({pqOfLuminance(*cursor), 0}), points(3), kGoodColor);
}

void waveformPlot(const PipelineSetup& setup, const Bitmap& trace, std::optional<glm::vec3> cursor,
                  PlotRoom room) {
    const Plot plot(room, 210, 32, 10);
    for (const auto& [nits, label] : kNitsTicks) {
        const float y = glsl::pqFromNits(nits);
        plot.draw.AddLine(plot.at({0, y}), plot.at({1, y}), kGridColor);
        plot.text(label, plot.at({-0.02f, y}), {1, 0.5f});
    }
    trace.draw(plot.min, plot.max);
    const auto level = [&](float nits, const char* name, float x, ImU32 color) {
        const float y = glsl::pqFromNits(nits);
        plot.draw.AddLine(plot.at({0, y}), plot.at({1, y}), withAlpha(color, 150), plot.lineWidth);
        plot.text(name, plot.at({x, y}), {x, y > 0.93f ? 0 : 1}, color);
    };
    level(setup.paperWhiteNits, "paper white", 0, kTextColor);
    level(setup.displayPeakNits, "peak", 1, kCautionColor);
    if (cursor)
        plot.draw.AddCircleFilled(plot.at({0, pqOfLuminance(*cursor)}), points(3), kGoodColor);
}

void diagramPlot(const Model& model, const Bitmap& pixels, bool uniform,
                 std::optional<glm::vec3> cursor, PlotRoom room) {
    room.height = std::min(ImGui::GetContentRegionAvail().x - points(12), room.height);
    Plot plot(room, INFINITY, 28, 20);
    // It stays square, and the key takes any width that is left.
    const float right = std::exchange(plot.max.x, plot.min.x + plot.max.y - plot.min.y);
    for (int tenths = 0; tenths < diagramExtent(uniform) * 10; tenths += 2) {
        const auto position = static_cast<float>(tenths / 10.0 / diagramExtent(uniform));
        const std::string label = fmt::format("{:g}", tenths / 10.0);
        plot.draw.AddLine(plot.at({position, 0}), plot.at({position, 1}), kGridColor);
        plot.draw.AddLine(plot.at({0, position}), plot.at({1, position}), kGridColor);
        plot.text(label, plot.at({position, 0}), {0.5f, -0.15f});
        plot.text(label, plot.at({-0.02f, position}), {1, 0.5f});
    }
    pixels.draw(plot.min, plot.max);
    for (const Chromaticity color : spectralLocus())
        plot.draw.PathLineTo(plot.at(diagramPosition(color, uniform)));
    plot.draw.PathStroke(kQuietColor, ImDrawFlags_Closed, std::max(plot.lineWidth, points(1)));

    // The key goes in whichever corner the horseshoe leaves free.
    const float line = ImGui::GetTextLineHeight() + points(2);
    float keyY = uniform ? plot.max.y - 4 * line - points(6) : plot.min.y;
    const auto gamut = [&](const Primaries& primaries, const std::string& name, ImU32 color) {
        triangle(plot, primaries, uniform, color);
        plot.text(name, {right, keyY}, {1, 0}, color);
        keyY += line;
    };
    gamut(kRec2020, "Rec.2020", colorOf(glsl::markColor(2)));
    gamut(kP3, "P3", colorOf(glsl::markColor(1)));
    gamut(kRec709, "Rec.709", kTextColor);
    const Reported<Primaries>& own = model.capabilities.display.primaries;
    if (own.origin != Origin::fallback) {
        gamut(own.value, "this display", kGoodColor);
    } else if (!room.isLarge) {
        plot.text("display unknown", {right, keyY}, {1, 0});
    }
    if (const auto color = chromaticityOf(cursor.value_or(glm::vec3(0)))) {
        const ImVec2 point = plot.at(glm::clamp(diagramPosition(*color, uniform), 0.0f, 1.0f));
        plot.draw.AddCircle(point, points(5), kWellColor, 0, points(4));
        plot.draw.AddCircle(point, points(5), kTextColor, 0, points(2));
    }
}

}  // namespace hdrlab::ui
