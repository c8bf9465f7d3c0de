#include "ui/panel/badge.hpp"

#include "ui/widgets/setting_row.hpp"
#include "ui/widgets/widgets.hpp"

namespace hdrlab::ui {
namespace {

ImU32 tintOf(const Status& status) {
    return status.native ? kGoodColor : kCautionColor;
}

}  // namespace

void badge(const Status& status, bool brief) {
    // The height is fixed, so that the controls below stay under the pointer when the mode changes.
    ImGui::PushStyleColor(ImGuiCol_ChildBg, withAlpha(tintOf(status), 26));
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {points(9), points(6)});
    ImGui::PushStyleColor(ImGuiCol_Border, withAlpha(tintOf(status), 70));
    ImGui::BeginChild("badge", {0, points(brief ? 29 : 77)}, true, ImGuiWindowFlags_NoNav);
    ImGui::PopStyleVar();
    ImGui::PopStyleColor(2);
    paragraph(status.headline, tintOf(status), Font::strong);
    if (!brief) paragraph(status.detail, kTextColor, Font::small);
    ImGui::EndChild();
    if (brief) explain(status.detail);
}

void foldingBadge(const Model& model, const Status& status) {
    for (const ImGuiCol part : {ImGuiCol_Header, ImGuiCol_HeaderHovered, ImGuiCol_HeaderActive})
        ImGui::PushStyleColor(part, withAlpha(tintOf(status), 26));
    ImGui::PushStyleColor(ImGuiCol_Text, tintOf(status));
    const bool isOpen = ImGui::CollapsingHeader((status.headline + "###badge").c_str());
    ImGui::PopStyleColor(4);
    noteControl(model, "badge");
    if (isOpen) paragraph(status.detail, kTextColor, Font::small);
}

void floatingBadge(const Status& status) {
    const FontScope font(Font::strong);
    const float width =
        ImGui::CalcTextSize(status.headline.c_str()).x + 2 * ImGui::GetStyle().WindowPadding.x + 2;
    beginOverlay("badge", {points(10), points(10)}, {0, 0}, width);
    paragraph(status.headline, tintOf(status), Font::strong);
    explain(status.detail + " H shows the panel.");
    ImGui::End();
}

}  // namespace hdrlab::ui
