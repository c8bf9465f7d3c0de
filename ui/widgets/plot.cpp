#include "ui/widgets/plot.hpp"

#include <algorithm>
#include <cmath>

namespace hdrlab::ui {
namespace {

bool hasLargeLetters(PlotRoom room) {
    return room.isLarge && !form().isCompact();
}

}  // namespace

Plot::Plot(PlotRoom room, float usualHeight, float leftMargin, float bottomMargin)
    : font(hasLargeLetters(room) ? Font::large : Font::small),
      lineWidth(room.isLarge ? points(2) : (form().isCompact() ? points(1) : 1)) {
    const float scale = hasLargeLetters(room) ? 1.45f : 1;
    ImGui::Dummy({ImGui::GetContentRegionAvail().x,
                  room.isLarge ? room.height : std::min(room.height, points(usualHeight))});
    const ImVec2 outerMin = ImGui::GetItemRectMin();
    const ImVec2 outerMax = ImGui::GetItemRectMax();
    draw.AddRectFilled(outerMin, outerMax, kWellColor, ImGui::GetStyle().ChildRounding);
    min = {outerMin.x + points(leftMargin * scale), outerMin.y + points(10 * scale)};
    max = {outerMax.x - points(14 * scale), outerMax.y - points(bottomMargin * scale)};
}

void Plot::text(const std::string& label, ImVec2 position, glm::vec2 anchor, ImU32 color) const {
    const ImVec2 size = ImGui::CalcTextSize(label.c_str());
    draw.AddText(
        {std::round(position.x - size.x * anchor.x), std::round(position.y - size.y * anchor.y)},
        color, label.c_str());
}

}  // namespace hdrlab::ui
