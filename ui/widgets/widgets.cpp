#include "ui/widgets/widgets.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

namespace hdrlab::ui {

void paragraph(std::string_view text, ImU32 color, Font font) {
    if (text.empty()) return;
    needLetters(text);
    const FontScope scope(font);
    ImGui::PushStyleColor(ImGuiCol_Text, color);
    ImGui::PushTextWrapPos(0);
    ImGui::TextUnformatted(text.data(), text.data() + text.size());
    ImGui::PopTextWrapPos();
    ImGui::PopStyleColor();
}

bool isPointedAt() {
    return ImGui::IsItemHovered(ImGuiHoveredFlags_AllowWhenDisabled) && !ImGui::IsAnyItemActive();
}

Tooltip::Tooltip(Place place) {
    // Beside the item's window, so that it hides none of the controls.
    const ImVec2 display = ImGui::GetIO().DisplaySize;
    const float width = points(310);
    const float x = ImGui::GetWindowPos().x + ImGui::GetWindowWidth() + points(8);
    const float y = ImGui::GetItemRectMin().y;
    const float onLeft = ImGui::GetWindowPos().x - points(8) - width;
    if (place == Place::besideItem && (x + width < display.x || onLeft > 0)) {
        ImGui::SetNextWindowPos({x + width < display.x ? x : onLeft, y}, ImGuiCond_Always,
                                {0, y / display.y});
    }
    ImGui::SetNextWindowSize({width, 0});
    ImGui::BeginTooltip();
}

Tooltip::~Tooltip() {
    ImGui::EndTooltip();
}

void explain(std::string_view text) {
    if (text.empty() || !isPointedAt()) return;
    const Tooltip tooltip;
    paragraph(text);
}

void heading(std::string_view text) {
    ImGui::Spacing();
    paragraph(text, kAccentColor, Font::strong);
}

bool cardTitle(std::string_view title) {
    const float side = ImGui::GetTextLineHeight();
    paragraph(title, kTextColor, Font::strong);
    ImGui::SameLine(ImGui::GetContentRegionMax().x - side);
    ImGui::PushID(title.data(), title.data() + std::min<size_t>(title.size(), 5));
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, 0});
    const bool pressed = ImGui::Button("×", {side, side});
    ImGui::PopStyleVar();
    ImGui::PopID();
    return pressed;
}

std::string shortNumber(double value) {
    const double size = std::abs(value);
    if (size < 0.0005) return "0";
    if (size >= 1e6) return fmt::format("{:.1e}", value);
    return fmt::format("{:.{}f}", value,
                       size >= 999.5 ? 0 : (size >= 99.95 ? 1 : (size >= 9.995 ? 2 : 3)));
}

void rowLabel(std::string_view label, ImU32 color) {
    ImGui::AlignTextToFramePadding();
    ImGui::PushStyleColor(ImGuiCol_Text, color);
    ImGui::TextUnformatted(label.data(), label.data() + label.size());
    ImGui::PopStyleColor();
    ImGui::SameLine(points(116));
}

void fact(std::string_view label, std::string_view value, std::string_view aside) {
    paragraph(label, kQuietColor);
    ImGui::SameLine(points(116));
    paragraph(value);
    if (aside.empty()) return;
    const float asideWidth = ImGui::CalcTextSize(aside.data(), aside.data() + aside.size()).x;
    const float x = ImGui::GetContentRegionMax().x - asideWidth - 1;
    if (ImGui::GetItemRectMax().x - ImGui::GetWindowPos().x < x - points(6)) ImGui::SameLine();
    ImGui::SetCursorPosX(x);
    paragraph(aside, kQuietColor);
}

ImU32 colorOf(glm::vec3 srgb) {
    return ImGui::ColorConvertFloat4ToU32({srgb.r, srgb.g, srgb.b, 1});
}

void swatch(glm::vec3 srgb, float side) {
    ImGui::Dummy({side, side});
    ImDrawList& draw = *ImGui::GetWindowDrawList();
    draw.AddRectFilled(ImGui::GetItemRectMin(), ImGui::GetItemRectMax(), colorOf(srgb), points(3));
    draw.AddRect(ImGui::GetItemRectMin(), ImGui::GetItemRectMax(),
                 ImGui::GetColorU32(ImGuiCol_Border), points(3));
}

bool segment(const char* label, bool selected, float width) {
    const ImVec4 chosen = ImGui::GetStyleColorVec4(ImGuiCol_ButtonActive);
    if (selected) {
        ImGui::PushStyleColor(ImGuiCol_Button, chosen);
        ImGui::PushStyleColor(ImGuiCol_ButtonHovered, chosen);
    }
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, ImGui::GetStyle().FramePadding.y});
    const bool pressed = ImGui::Button(label, {width, 0});
    ImGui::PopStyleVar();
    ImGui::PopStyleColor(selected ? 2 : 0);
    return pressed;
}

float segmentWidth(float total, size_t count) {
    const auto n = static_cast<float>(count);
    return (total - points(2) * (n - 1)) / n;
}

void beginOverlay(const char* id, ImVec2 position, ImVec2 pivot, float width) {
    ImGui::SetNextWindowPos(position, ImGuiCond_Always, pivot);
    ImGui::SetNextWindowSize({width, 0});
    ImGui::Begin(id, nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove |
                     ImGuiWindowFlags_NoFocusOnAppearing);
}

}  // namespace hdrlab::ui
