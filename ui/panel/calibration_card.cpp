#include "ui/panel/calibration_card.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "ui/panel/tabs.hpp"
#include "ui/widgets/setting_row.hpp"
#include "ui/widgets/widgets.hpp"

namespace hdrlab::ui {

void calibrationCard(const Model& model, const CalibrationPage& page) {
    paragraph(page.title, kAccentColor, Font::strong);
    const float top = ImGui::GetCursorPosY();
    paragraph(page.caution, kCautionColor, Font::small);
    paragraph(page.text);
    ImGui::Spacing();
    if (model.setup().kind == SourceKind::scene) sceneButtons(model);
    settingRow(model, *page.slider);
    // A least height keeps the buttons under the pointer from one step to the next.
    ImGui::SetCursorPosY(std::max(ImGui::GetCursorPosY() + points(2), top + points(102)));

    const float width = segmentWidth(ImGui::GetContentRegionAvail().x, 3);
    if (segment("Leave", false, width)) model.emit(LeaveGuide());
    noteControl(model, "leave");
    explain("Go back to your own settings.");
    ImGui::SameLine(0, points(2));
    ImGui::BeginDisabled(page.step == 0);
    if (segment("Back", false, width)) model.emit(TurnPage{.backward = true});
    ImGui::EndDisabled();
    ImGui::SameLine(0, points(2));
    const std::string next = page.step + 1 == page.stepCount
                                 ? "Save"
                                 : fmt::format("Next: {} of {}", page.step + 2, page.stepCount);
    if (segment((next + "###next").c_str(), true, width)) model.emit(TurnPage());
    noteControl(model, "next");
    ImGui::Spacing();
}

}  // namespace hdrlab::ui
