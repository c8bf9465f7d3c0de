#include "ui/panel/panel.hpp"

#include <algorithm>
#include <utility>

#include <fmt/core.h>

#include "renderer/support/system.hpp"
#include "ui/panel/badge.hpp"
#include "ui/panel/calibration_card.hpp"
#include "ui/panel/compare_section.hpp"
#include "ui/panel/export_tab.hpp"
#include "ui/widgets/setting_row.hpp"
#include "ui/widgets/widgets.hpp"

namespace hdrlab::ui {
namespace {

// An arrow that turns back, or forward for redo. The fonts have no such glyph.
bool historyButton(const Model& model, bool isRedo) {
    const char* name = isRedo ? "redo" : "undo";
    const bool isEnabled = isRedo ? model.session.canRedo : model.session.canUndo;
    ImGui::BeginDisabled(!isEnabled);
    const bool pressed = ImGui::Button(fmt::format("##{}", name).c_str(), {points(34), 0});
    ImGui::EndDisabled();
    noteControl(model, name);
    const float way = isRedo ? 1 : -1;
    const auto at = [&](float x, float y) {
        const ImVec2 min = ImGui::GetItemRectMin();
        return ImVec2(min.x + points(17) + way * points(x),
                      min.y + ImGui::GetStyle().FramePadding.y - points(3) + points(y));
    };
    const ImU32 color = isEnabled ? kTextColor : withAlpha(kQuietColor, 110);
    ImDrawList& draw = *ImGui::GetWindowDrawList();
    draw.AddBezierCubic(at(3, 9), at(-9, 7), at(-9, 17), at(-1, 17), color, points(2));
    draw.AddTriangleFilled(at(8, 9), at(2, isRedo ? 13 : 5), at(2, isRedo ? 5 : 13), color);
    explain(isRedo ? "Redo. Ctrl+Shift+Z does the same."
                   : "Undo the last edit. Ctrl+Z does the same.");
    ImGui::SameLine(0, points(3));
    return pressed;
}

void modeButtons(const Model& model) {
    const auto& choice = std::get<ChoiceSetting>(rowNamed("mode").kind);
    ImGui::BeginGroup();
    const float width = segmentWidth(ImGui::GetContentRegionAvail().x, kModes.size() + 1);
    const std::optional<Mode> marked = model.choice.isUnpicked ? Mode::pq : model.settings.mode;
    if (segment("Auto", !marked, width)) model.edit({{&Settings::mode, std::nullopt}});
    explain(rowNamed("mode").help);

    constexpr std::array kLabels{"SDR 8", "SDR 10", "scRGB", "PQ"};
    for (const Mode mode : kModes) {
        const auto index = static_cast<size_t>(mode);
        ImGui::SameLine(0, points(2));
        if (segment(kLabels[index], marked == mode, width)) model.edit({{&Settings::mode, mode}});
        if (!isPointedAt()) continue;
        const ModeSupport& support = model.capabilities[mode];
        const Tooltip tooltip;
        paragraph(infoOf(mode).title, kTextColor, Font::strong);
        paragraph(choice.options[index].help);
        paragraph(fmt::format("{} here. {}",
                              support.native
                                  ? (isDecoded(model.capabilities, mode) ? "Decoded" : "Native")
                                  : "Simulated",
                              support.reason),
                  support.native ? kGoodColor : kCautionColor);
    }
    ImGui::EndGroup();
    noteControl(model, "mode");
}

bool showButton(const Model& model) {
    const ImVec2 display = ImGui::GetIO().DisplaySize;
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {0, 0});
    ImGui::PushStyleVar(ImGuiStyleVar_WindowMinSize, {1, 1});
    beginOverlay("show", {display.x - points(12), footOf(model.frame.viewport) - points(12)},
                 {1, 1}, points(90));
    ImGui::PopStyleVar(2);
    const bool pressed = segment("Controls", false, points(90));
    noteControl(model, "show");
    ImGui::End();
    return pressed;
}

}  // namespace

void Panel::header(const Model& model) {
    const float top = ImGui::GetCursorPosY();
    if (model.session.canUndo || model.session.canRedo) {
        if (historyButton(model, false)) model.emit(Undo());
        if (historyButton(model, true)) model.emit(Redo());
    } else {
        if (form().isTouched) ImGui::SetCursorPosY(top + points(9));
        paragraph("hdrlab", kTextColor, Font::title);
    }
    ImGui::SetCursorPos({points(86), top});
    const auto button = [&](const char* label, float width, bool accented = false) {
        const bool pressed = segment(label, accented, points(width));
        ImGui::SameLine(0, points(3));
        return pressed;
    };

    if (button("New to HDR?", 112, !model.session.lesson && !model.session.calibration))
        tab_ = Tab::learn;
    noteControl(model, "invitation");
    explain("Short lessons. They work on an SDR screen too.");

    if (button("Reset all", 76)) model.emit(ResetAll());
    noteControl(model, "reset");
    explain(
        "Put the look, the camera, the zoom and the tools back to their defaults. The source, the "
        "mode and this machine's other preferences stay. Ctrl+Z undoes it.");
    if (form().isTouched) {
        visible = !segment("Hide", false, std::min(ImGui::GetContentRegionAvail().x, points(76)));
        return noteControl(model, "hide");
    }
    if (button("Hide", 46)) visible = false;
    explain("Hide the panel. H brings it back.");
    if (segment("?", false, ImGui::GetContentRegionAvail().x)) showsKeys = !showsKeys;
    explain("List the keys.");
}

void Panel::tabButtons(const Model& model) {
    constexpr std::array kTitles{"Picture", "Measure", "Compare", "Learn", "Export", "Setup"};
    // Each is as wide as its title, and an equal share of what is left.
    float spare = ImGui::GetContentRegionAvail().x;
    for (const char* title : kTitles) spare -= ImGui::CalcTextSize(title).x;
    const float padding = segmentWidth(spare, kTitles.size());
    ImGui::PushStyleColor(ImGuiCol_Button, 0U);
    for (size_t index = 0; index < kTitles.size(); ++index) {
        const bool current = tab_ == static_cast<Tab>(index);
        if (index > 0) ImGui::SameLine(0, points(2));
        ImGui::PushStyleColor(ImGuiCol_Text, current ? kTextColor : kQuietColor);
        if (segment(kTitles[index], false, ImGui::CalcTextSize(kTitles[index]).x + padding))
            tab_ = static_cast<Tab>(index);
        ImGui::PopStyleColor();
        noteControl(model, kTitles[index]);
        const ImVec2 end = ImGui::GetItemRectMax();
        ImGui::GetWindowDrawList()->AddRectFilled({ImGui::GetItemRectMin().x, end.y},
                                                  {end.x, end.y + points(2)},
                                                  current ? kAccentColor : kGridColor);
    }
    ImGui::PopStyleColor();
}

void Panel::tabContents(const Model& model) {
    switch (tab_) {
    case Tab::picture: pictureTab(model); break;
    case Tab::measure: measureTab(model); break;
    case Tab::compare: compareSection(model); break;
    case Tab::learn: learnTab(model); break;
    case Tab::exports: exportTab(model, folder); break;
    case Tab::setup: setupTab(model, presetPath_); break;
    }
}

void Panel::page(const Model& model) {
    modeButtons(model);
    tabButtons(model);
    if (form().isCompact()) {
        tabContents(model);
        return unseen_.draw(model);
    }

    // The page spans the panel, so that its scroll bar lies along the edge.
    ImGui::SetCursorPosX(0);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding,
                        {ImGui::GetStyle().WindowPadding.x, points(5)});
    ImGui::PushStyleColor(ImGuiCol_Border, 0U);
    const ImGuiID page = static_cast<ImGuiID>(tab_) + 1;
    const ImVec2 size(ImGui::GetWindowWidth(),
                      std::max(ImGui::GetContentRegionAvail().y - unseen_.height(), points(120)));
#if IMGUI_VERSION_NUM < 19110
    ImGui::BeginChild(page, size, true, ImGuiWindowFlags_NavFlattened);
#else
    ImGui::BeginChild(page, size, ImGuiChildFlags_Borders | ImGuiChildFlags_NavFlattened);
#endif
    ImGui::PopStyleColor();
    ImGui::PopStyleVar();
    tabContents(model);
    ImGui::EndChild();
    unseen_.draw(model);
}

void Panel::draw(const Model& model) {
    const Status status = statusOf(model.capabilities, model.choice, model.settings.view);
    if (!visible) {
        // A signal that is sent as it is stays clean; the title bar still has the badge's words.
        // A lesson's caption has them too.
        if (!model.choice.support.native && !model.session.lesson) floatingBadge(status);
        // A page's visitor may have no H key, or not know of it.
        if (kIsWeb && !model.session.lesson) visible = showButton(model);
        return;
    }

    // A click on the picture takes the keyboard away from every window.
    if (!ImGui::IsWindowFocused(ImGuiFocusedFlags_AnyWindow) &&
        std::ranges::any_of(kArrowKeys, [](ImGuiKey key) { return isKeyPressed(key); }))
        ImGui::SetNextWindowFocus();
    const auto [corner, size] =
        form().isStacked ? sheetOf(model.frame.viewport)
                         : Area{{0, 0}, {points(kPanelWidthPoints), ImGui::GetIO().DisplaySize.y}};
    ImGui::SetNextWindowPos({corner.x, corner.y});
    ImGui::SetNextWindowSize({size.x, size.y});
    if (form().isStacked) ImGui::SetNextWindowBgAlpha(1);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, 0);
    ImGui::Begin("panel", nullptr,
                 ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove |
                     ImGuiWindowFlags_NoBringToFrontOnFocus);
    ImGui::PopStyleVar();
    const std::optional<CalibrationPage>& calibration = model.session.calibration;
    if (std::exchange(wasCalibrating_, calibration.has_value()) != calibration.has_value())
        ImGui::SetScrollY(0);
    if (!calibration || !form().isCompact()) {
        header(model);
        ImGui::Spacing();
    }
    if (form().isCompact()) {
        foldingBadge(model, status);
    } else {
        badge(status, calibration.has_value());
    }
    ImGui::Spacing();
    calibration ? calibrationCard(model, *calibration) : page(model);
    ImGui::End();
}

}  // namespace hdrlab::ui
