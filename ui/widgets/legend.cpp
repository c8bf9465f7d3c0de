#include "ui/widgets/legend.hpp"

#include <algorithm>
#include <utility>

#include "ui/widgets/widgets.hpp"

namespace hdrlab::ui {
namespace {

void beginLegend(const Viewport& viewport, float width) {
    const ImGuiIO& io = ImGui::GetIO();
    const float left = static_cast<float>(viewport.left()) / io.DisplayFramebufferScale.x;
    // A small picture has its subject in the middle, and a wipe's names at its foot.
    if (form().isCompact()) {
        ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {points(8), points(3)});
        ImGui::PushStyleVar(ImGuiStyleVar_WindowMinSize, {1, 1});
        beginOverlay("legend", {left + points(12), points(2)}, {0, 0}, points(380));
        return ImGui::PopStyleVar(2);
    }
    beginOverlay("legend", {left + points(12), footOf(viewport) - points(48)}, {0, 1}, width);
}

}  // namespace

void scaleLegend(const Viewport& viewport, const Scale& scale) {
    beginLegend(viewport, points(380));
    paragraph(scale.title);
    const ImVec2 min = ImGui::GetCursorScreenPos();
    const float width = ImGui::GetContentRegionAvail().x;
    const float bottom = min.y + points(12);
    ImGui::Dummy({width, points(28)});

    ImDrawList& draw = *ImGui::GetWindowDrawList();
    constexpr int kSteps = 96;
    for (int i = 0; i < kSteps; ++i) {
        const float from = static_cast<float>(i) / kSteps;
        const float to = static_cast<float>(i + 1) / kSteps;
        draw.AddRectFilled({min.x + width * from, min.y}, {min.x + width * to, bottom},
                           colorOf(scale.color((from + to) / 2)));
    }
    {
        const FontScope font(Font::small);
        for (const auto& [position, label] : scale.ticks) {
            const float labelWidth = ImGui::CalcTextSize(label.c_str()).x;
            const float x = std::clamp(width * position - labelWidth / 2, 0.0f,
                                       std::max(width - labelWidth, 0.0f));
            draw.AddText({min.x + x, bottom + points(3)}, kQuietColor, label.c_str());
        }
    }
    ImGui::End();
}

void keyLegend(const Viewport& viewport,
               const std::vector<std::pair<glm::vec3, std::string>>& keys) {
    beginLegend(viewport, points(260));
    const Font size = form().isCompact() ? Font::small : Font::body;
    for (bool isFirst = true; const auto& [color, meaning] : keys) {
        const FontScope font(size);
        if (!std::exchange(isFirst, false) && form().isCompact()) {
            ImGui::SameLine();
            if (ImGui::GetContentRegionAvail().x <
                ImGui::CalcTextSize(meaning.c_str()).x + points(24))
                ImGui::NewLine();
        }
        swatch(color, ImGui::GetTextLineHeight());
        ImGui::SameLine();
        paragraph(meaning, kTextColor, size);
    }
    ImGui::End();
}

void captionLegend(const Viewport& viewport, const std::vector<std::string>& lines) {
    const float scale = ImGui::GetIO().DisplayFramebufferScale.x;
    const float room = static_cast<float>(viewport.freeWidth()) / scale;
    float width = 0;
    for (const std::string& line : lines)
        width = std::max(width, ImGui::CalcTextSize(line.c_str()).x);
    ImGui::SetNextWindowBgAlpha(1);
    beginOverlay("caption", {static_cast<float>(viewport.left()) / scale + room / 2, points(12)},
                 {0.5f, 0}, std::min(width + points(26), room - points(24)));
    for (const std::string& line : lines) paragraph(line);
    ImGui::End();
}

}  // namespace hdrlab::ui
