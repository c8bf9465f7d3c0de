#include "ui/pixel_marks.hpp"

#include <algorithm>

#include <fmt/core.h>
#include <glm/common.hpp>

#include "renderer/inspect/pixel_values.hpp"
#include "ui/widgets/legend.hpp"
#include "ui/widgets/widgets.hpp"

namespace hdrlab::ui {
namespace {

// Room for the longest number, with some of the pixel's colour left around it.
constexpr float kLeastSidePoints = 72;

constexpr std::array kChannelColors{IM_COL32(255, 150, 140, 255), IM_COL32(140, 230, 150, 255),
                                    IM_COL32(150, 190, 255, 255), kTextColor};

// The plate is opaque, as light far above white would shine through any other.
void drawPlate(const Frame& frame, const PixelLabel& label, float scale) {
    const float lineHeight = ImGui::GetTextLineHeight();
    glm::vec2 half(0, lineHeight * static_cast<float>(label.lines.size()) / 2 + points(2));
    for (const std::string& line : label.lines)
        half.x = std::max(half.x, ImGui::CalcTextSize(line.c_str()).x / 2 + points(4));
    const glm::vec2 min = glm::round(label.centre / scale - half);
    const glm::vec2 max = glm::round(label.centre / scale + half);
    // The followed pixel is read from the backbuffer, which must hold the picture there.
    if (frame.a.settings.follow) {
        const glm::vec2 followed = glm::vec2(followedPixel(frame)) / scale;
        if (followed == glm::clamp(followed, min - 2.0f, max + 2.0f)) return;
    }

    ImDrawList& draw = *ImGui::GetBackgroundDrawList();
    draw.AddRectFilled({min.x, min.y}, {max.x, max.y}, kWellColor, points(3));
    float y = min.y + points(2);
    for (size_t channel = 0; channel < label.lines.size(); ++channel, y += lineHeight) {
        const char* text = label.lines[channel].c_str();
        draw.AddText({max.x - points(4) - ImGui::CalcTextSize(text).x, y}, kChannelColors[channel],
                     text);
    }
}

// False if the side has no values to show between these columns.
bool markSide(const Frame& frame, const Side& side, glm::vec2 columns, Controls& controls) {
    const ImGuiIO& io = ImGui::GetIO();
    const float scale = io.DisplayFramebufferScale.x;
    const std::vector<PixelLabel> labels =
        pixelLabels(side, frame.viewport, columns, points(kLeastSidePoints) * scale);
    const FontScope font(Font::small);
    for (const PixelLabel& label : labels) {
        // A number that lost a digit or its sign at an edge would read as another.
        const float reach = points(kLeastSidePoints) * scale / 2;
        if (label.centre.x - reach < columns.x - 1 || label.centre.x + reach > columns.y + 1)
            continue;
        drawPlate(frame, label, scale);
        controls.pixelValues.push_back(label);
    }
    return !labels.empty();
}

}  // namespace

void pixelMarks(const Frame& frame, Controls& controls) {
    const Settings& settings = frame.a.settings;
    const bool isHeatMap = frame.b && settings.split == Split::difference;
    if (!settings.pixelValues || isHeatMap || toneGridOf(frame.a, frame.viewport)) return;

    const auto left = static_cast<float>(frame.viewport.left());
    const float right = left + static_cast<float>(frame.viewport.freeWidth());
    const float wipe =
        frame.b ? std::clamp(wipePixels(settings, frame.viewport), left, right) : right;
    std::vector<std::string> meanings;
    const auto mark = [&](const Side& side, glm::vec2 columns, const char* name) {
        if (columns.x < columns.y && markSide(frame, side, columns, controls))
            meanings.push_back(fmt::format("{}: {}.", name, meaningOfValues(*side.picture)));
    };
    mark(frame.a, {left, wipe}, frame.b ? "A's file" : "The file");
    if (frame.b) mark(*frame.b, {wipe, right}, "B's file");
    if (!meanings.empty()) captionLegend(frame.viewport, meanings);
}

}  // namespace hdrlab::ui
