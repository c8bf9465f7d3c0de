#include "ui/widgets/widgets.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>
#include <imgui_internal.h>

#include "ui/widgets/line_breaks.hpp"

namespace hdrlab::ui {

void textLine(std::string_view text, ImU32 color, Font font) {
    needLetters(text);
    const FontScope scope(font);
    ImGui::PushStyleColor(ImGuiCol_Text, color);
    ImGui::TextUnformatted(text.data(), text.data() + text.size());
    ImGui::PopStyleColor();
}

void paragraph(std::string_view text, ImU32 color, Font font) {
    if (text.empty()) return;
    const FontScope scope(font);
    textLine(wrapped(text, ImGui::GetContentRegionAvail().x), color, font);
}

bool isKeyPressed(ImGuiKey key, bool repeats) {
#if IMGUI_VERSION_NUM < 18700
    return ImGui::IsKeyPressed(ImGui::GetKeyIndex(key), repeats);
#else
    return ImGui::IsKeyPressed(key, repeats);
#endif
}

bool isPointedAt() {
#if IMGUI_VERSION_NUM >= 18960
    // A tap would flash the tooltip. A finger that is held counts as a mouse.
    if (ImGui::GetIO().MouseSource == ImGuiMouseSource_TouchScreen) return false;
#endif
    return ImGui::IsItemHovered(ImGuiHoveredFlags_AllowWhenDisabled) && !ImGui::IsAnyItemActive();
}

Tooltip::Tooltip() {
    const ImGuiWindow* host = ImGui::GetCurrentWindow();
    ImRect item(ImGui::GetItemRectMin(), ImGui::GetItemRectMax());
    // An open list is kept clear as a whole.
    if ((host->Flags & ImGuiWindowFlags_Popup) != 0) item = host->Rect();
    while ((host->Flags & ImGuiWindowFlags_Popup) != 0 && host->ParentWindow != nullptr)
        host = host->ParentWindow;
    begin(host->Pos, host->Size, item.Min.y, item.Max.y);
}

Tooltip::Tooltip(float width) {
    begin({0, 0}, {width, ImGui::GetIO().DisplaySize.y}, 0, 0);
}

// At the foot of its window or page, so that it hides neither the picture, nor the controls near
// the pointer, nor the panel's footer.
void Tooltip::begin(ImVec2 corner, ImVec2 size, float itemTop, float itemBottom) {
    const float margin = points(6);
    const float mostHeight = points(190);
    const float width = std::clamp(size.x - 2 * margin, points(280), points(400));
    const float x = std::min(corner.x + margin, ImGui::GetIO().DisplaySize.x - width);
    const float foot = corner.y + size.y - margin;
    if (foot - itemBottom > mostHeight) {
        ImGui::SetNextWindowPos({x, foot}, ImGuiCond_Always, {0, 1});
    } else if (itemTop > mostHeight) {
        ImGui::SetNextWindowPos({x, itemTop - margin}, ImGuiCond_Always, {0, 1});
    } else {
        ImGui::SetNextWindowPos({x, itemBottom + margin});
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

float smallControlSide() {
    return form().isTouched ? ImGui::GetFrameHeight() : ImGui::GetTextLineHeight();
}

bool listItem(const std::string& label, bool isSelected) {
    if (!form().isTouched) return ImGui::Selectable(label.c_str(), isSelected);
    ImGui::PushStyleVar(ImGuiStyleVar_SelectableTextAlign, {0, 0.5f});
    const bool isPicked = ImGui::Selectable(label.c_str(), isSelected, 0, {0, smallControlSide()});
    ImGui::PopStyleVar();
    return isPicked;
}

bool cardTitle(std::string_view title) {
    const float side = smallControlSide();
    const float top = ImGui::GetCursorPosY();
    if (form().isTouched) ImGui::SetCursorPosY(top + ImGui::GetStyle().FramePadding.y);
    paragraph(title, kTextColor, Font::strong);
    if (form().isTouched) {
        ImGui::SetCursorPos({ImGui::GetContentRegionMax().x - side, top});
    } else {
        ImGui::SameLine(ImGui::GetContentRegionMax().x - side);
    }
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

void tick(bool isDone, bool isInList) {
    const float side = ImGui::GetTextLineHeight();
    const float margin = isInList ? (smallControlSide() - side) / 2 : 0;
    ImGui::Dummy({side, side});
    const auto at = [&, min = ImGui::GetItemRectMin()](float x, float y) {
        return ImVec2(min.x + side * x, min.y + margin + side * y);
    };
    ImDrawList& draw = *ImGui::GetWindowDrawList();
    if (isDone) {
        for (const ImVec2 point : {at(0.15f, 0.55f), at(0.4f, 0.8f), at(0.85f, 0.25f)})
            draw.PathLineTo(point);
        draw.PathStroke(kGoodColor, 0, side / 7);
    } else {
        draw.AddCircle(at(0.5f, 0.52f), side * 0.27f, kQuietColor, 0, side / 14);
    }
    ImGui::SameLine();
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

glm::vec2 inUnits(glm::vec2 pixels) {
    return pixels / ImGui::GetIO().DisplayFramebufferScale.x;
}

float footOf(const Viewport& viewport) {
    return ImGui::GetIO().DisplaySize.y - inUnits({0, viewport.coveredBottom}).y;
}

Area bandOf(const Viewport& viewport) {
    return {inUnits({0, viewport.freeHeight()}),
            inUnits({viewport.size.x, viewport.coveredBottom - viewport.sheetHeight})};
}

Area sheetOf(const Viewport& viewport) {
    return {inUnits({0, viewport.size.y - viewport.sheetHeight}),
            inUnits({viewport.size.x, viewport.sheetHeight})};
}

std::string wrapped(std::string_view text, float width) {
    return withLineBreaks(text, width, [](std::string_view part) {
        return ImGui::CalcTextSize(part.data(), part.data() + part.size()).x;
    });
}

void scrollHint() {
    if (!form().isCompact() || ImGui::GetScrollMaxY() - ImGui::GetScrollY() < points(8)) return;
    const FontScope font(Font::small);
    constexpr const char* kHint = "More below";
    const ImVec2 size = ImGui::CalcTextSize(kHint);
    const ImVec2 end = ImGui::GetCurrentWindow()->InnerRect.Max;
    const ImVec2 min(end.x - size.x - points(16), end.y - size.y - points(4));
    ImDrawList& draw = *ImGui::GetWindowDrawList();
    draw.PushClipRect(min, end);
    draw.AddRectFilled(min, end, kAccentColor, points(4));
    draw.AddText({min.x + points(8), min.y + points(2)}, kWellColor, kHint);
    draw.PopClipRect();
}

glm::vec4 tag(std::string text, glm::vec2 position, glm::vec2 anchor) {
    needLetters(text);
    if (form().isCompact()) {
        // It keeps to its own side of the position, which for a wipe's names is their meaning.
        const float width = ImGui::GetIO().DisplaySize.x;
        const float room =
            anchor.x == 1 ? position.x : (anchor.x == 0 ? width - position.x : width);
        text = wrapped(text, std::max(room - points(16), points(100)));
    }
    const ImVec2 textSize = ImGui::CalcTextSize(text.c_str());
    const glm::vec2 pad(points(8), points(4));
    const glm::vec2 size = glm::vec2(textSize.x, textSize.y) + 2.0f * pad;
    const glm::vec2 min = position - anchor * size;
    ImDrawList& draw = *ImGui::GetBackgroundDrawList();
    draw.AddRectFilled({min.x, min.y}, {min.x + size.x, min.y + size.y},
                       ImGui::GetColorU32(ImGuiCol_WindowBg), points(4));
    draw.AddText({min.x + pad.x, min.y + pad.y}, kTextColor, text.c_str());
    return {min, min + size};
}

void beginOverlay(const char* id, ImVec2 position, ImVec2 pivot, float width) {
    if (form().isCompact()) {
        const float room = ImGui::GetIO().DisplaySize.x - points(12);
        width = std::min(width, room - points(12));
        position.x = std::max(std::min(position.x - pivot.x * width, room - width), points(12));
        pivot.x = 0;
    }
    ImGui::SetNextWindowPos(position, ImGuiCond_Always, pivot);
    ImGui::SetNextWindowSize({width, 0});
    ImGui::Begin(id, nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove |
                     ImGuiWindowFlags_NoFocusOnAppearing);
}

void beginArea(const char* id, const Area& area, ImGuiWindowFlags flags) {
    const auto [corner, size] = area;
    ImGui::SetNextWindowPos({corner.x, corner.y});
    ImGui::SetNextWindowSize({std::ceil(size.x), std::ceil(size.y)});
    ImGui::SetNextWindowBgAlpha(1);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, 0);
    // The band and the sheet scroll apart, so a line parts them.
    ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, form().isStacked ? points(1) : 0);
    ImGui::Begin(id, nullptr,
                 flags | ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize |
                     ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoFocusOnAppearing |
                     ImGuiWindowFlags_NoBringToFrontOnFocus);
    ImGui::PopStyleVar(2);
}

}  // namespace hdrlab::ui
