#include "ui/widgets/theme.hpp"

#include <cmath>
#include <initializer_list>

namespace hdrlab::ui {
namespace {

float unitsPerPoint = 1;
Form currentForm;

void paint(ImGuiStyle& style, ImU32 color, std::initializer_list<ImGuiCol> parts) {
    for (const ImGuiCol part : parts) style.Colors[part] = ImGui::ColorConvertU32ToFloat4(color);
}

}  // namespace

void applyTheme(float scale, Form newForm) {
    currentForm = newForm;
    unitsPerPoint = scale;
    ImGuiStyle style;
    style.WindowPadding = {12, 10};
    // With the spacing, a row for a finger is 44 points high.
    style.FramePadding = {7, newForm.isTouched ? 12.0f : 3.0f};
    style.ItemSpacing = {6, 4};
    style.ScrollbarSize = 10;
    style.GrabMinSize = 6;
    style.WindowRounding = style.PopupRounding = style.ChildRounding = 6;
    style.FrameRounding = 4;
    style.GrabRounding = 3;
    style.WindowBorderSize = 0;
    style.DisabledAlpha = 0.55f;
    style.ScaleAllSizes(scale);

    paint(style, kTextColor, {ImGuiCol_Text});
    paint(style, kQuietColor, {ImGuiCol_TextDisabled});
    paint(style, IM_COL32(18, 20, 26, 244), {ImGuiCol_WindowBg});
    paint(style, IM_COL32(30, 33, 42, 255), {ImGuiCol_PopupBg});
    paint(style, IM_COL32(255, 255, 255, 36), {ImGuiCol_Border, ImGuiCol_Separator});
    paint(style, IM_COL32(43, 47, 58, 255), {ImGuiCol_FrameBg, ImGuiCol_Button});
    paint(style, IM_COL32(57, 63, 78, 255),
          {ImGuiCol_FrameBgHovered, ImGuiCol_FrameBgActive, ImGuiCol_ButtonHovered,
           ImGuiCol_HeaderHovered, ImGuiCol_HeaderActive});
    paint(style, IM_COL32(255, 255, 255, 14), {ImGuiCol_Header});
    paint(style, IM_COL32(38, 102, 176, 255), {ImGuiCol_ButtonActive, ImGuiCol_SliderGrab});
    paint(style, kAccentColor,
          {ImGuiCol_CheckMark, ImGuiCol_SliderGrabActive, ImGuiCol_NavHighlight});
    paint(style, 0, {ImGuiCol_ScrollbarBg, ImGuiCol_ModalWindowDimBg});
    ImGui::GetStyle() = style;
}

Form form() {
    return currentForm;
}

float points(float length) {
    return std::round(length * unitsPerPoint);
}

}  // namespace hdrlab::ui
