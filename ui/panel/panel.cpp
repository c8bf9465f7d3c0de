#include "ui/panel/panel.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "ui/panel/badge.hpp"
#include "ui/panel/compare_section.hpp"
#include "ui/widgets/setting_row.hpp"
#include "ui/widgets/widgets.hpp"

namespace hdrlab::ui {
namespace {

// Paper white can be at most the peak. Whichever of the two was moved pushes the other.
void keepPaperWhiteUnderPeak(Settings& settings, const Settings& before) {
    if (!isPaperWhiteAbovePeak(settings)) return;
    if (settings.peakNits != before.peakNits) {
        settings.paperWhiteNits = settings.peakNits;
    } else {
        settings.peakNits = settings.paperWhiteNits;
    }
}

// The defaults, with what is being looked at left as it is.
Settings afterReset(const Settings& settings) {
    return {.mode = settings.mode,
            .prefersHdr = settings.prefersHdr,
            .scene = settings.scene,
            .timeSeconds = settings.timeSeconds,
            .calibrating = settings.calibrating,
            .image = settings.image};
}

void modeButtons(const Model& model) {
    const auto& choice = std::get<ChoiceSetting>(model.row("mode").kind);
    ImGui::BeginGroup();
    const float width = segmentWidth(ImGui::GetContentRegionAvail().x, kModes.size() + 1);
    const std::optional<Mode> marked =
        simulatesUnasked(model.settings, model.capabilities) ? Mode::pq : model.settings.mode;
    if (segment("Auto", !marked, width)) {
        model.settings.mode.reset();
        model.settings.prefersHdr = false;
    }
    explain(model.row("mode").help);

    constexpr std::array kLabels{"SDR 8", "SDR 10", "scRGB", "PQ"};
    for (const Mode mode : kModes) {
        const auto index = static_cast<size_t>(mode);
        ImGui::SameLine(0, points(2));
        if (segment(kLabels[index], marked == mode, width)) model.settings.mode = mode;
        if (!isPointedAt()) continue;
        const ModeSupport& support = model.capabilities[mode];
        const Tooltip tooltip;
        paragraph(infoOf(mode).title, kTextColor, Font::strong);
        paragraph(choice.options[index].help);
        paragraph(
            fmt::format("{} here. {}", support.native ? "Native" : "Simulated", support.reason),
            support.native ? kGoodColor : kCautionColor);
    }
    ImGui::EndGroup();
    noteControl(model, "mode");
}

}  // namespace

void Panel::header(const Model& model, const GuideHost& guides) {
    const float top = ImGui::GetCursorPosY();
    paragraph("hdrlab", kTextColor, Font::title);
    ImGui::SetCursorPos({points(86), top});
    const auto button = [&](const char* label, float width, bool accented = false) {
        const bool pressed = segment(label, accented, points(width));
        ImGui::SameLine(0, points(3));
        return pressed;
    };

    if (button("New to HDR?", 112, !guides.isActive())) tab_ = Tab::learn;
    noteControl(model, "invitation");
    explain("Short lessons. They work on an SDR screen too.");

    if (model.settings != afterReset(model.settings)) beforeReset_.reset();
    if (button(beforeReset_ ? "Undo###reset" : "Reset all###reset", 76)) {
        const Settings now = model.settings;
        model.settings = beforeReset_.value_or(afterReset(now));
        beforeReset_ = beforeReset_ ? std::nullopt : std::optional(now);
    }
    noteControl(model, "reset");
    explain(beforeReset_
                ? "Bring back the settings from before the reset."
                : "Put every control back to its default. The mode and the scene or image stay.");
    if (button("Hide", 46)) visible = false;
    explain("Hide the panel. H brings it back.");
    if (segment("?", false, ImGui::GetContentRegionAvail().x)) showsKeys = !showsKeys;
    explain("List the keys.");
}

void Panel::tabButtons(const Model& model) {
    constexpr std::array kTitles{"Picture", "Measure", "Compare", "Learn", "Setup"};
    const float width = segmentWidth(ImGui::GetContentRegionAvail().x, kTitles.size());
    ImGui::PushStyleColor(ImGuiCol_Button, 0U);
    for (size_t index = 0; index < kTitles.size(); ++index) {
        const bool current = tab_ == static_cast<Tab>(index);
        if (index > 0) ImGui::SameLine(0, points(2));
        ImGui::PushStyleColor(ImGuiCol_Text, current ? kTextColor : kQuietColor);
        if (segment(kTitles[index], false, width)) tab_ = static_cast<Tab>(index);
        ImGui::PopStyleColor();
        noteControl(model, kTitles[index]);
        const ImVec2 end = ImGui::GetItemRectMax();
        ImGui::GetWindowDrawList()->AddRectFilled({ImGui::GetItemRectMin().x, end.y},
                                                  {end.x, end.y + points(2)},
                                                  current ? kAccentColor : kGridColor);
    }
    ImGui::PopStyleColor();
}

void Panel::page(const Model& model, GuideHost& guides) {
    if (model.controls.revealFrames > 0) tab_ = tabOf(model, model.controls.pointedAt);
    modeButtons(model);
    tabButtons(model);

    // The page spans the panel, so that its scroll bar lies along the edge.
    ImGui::SetCursorPosX(0);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding,
                        {ImGui::GetStyle().WindowPadding.x, points(5)});
    ImGui::PushStyleColor(ImGuiCol_Border, 0U);
    const ImGuiID page = static_cast<ImGuiID>(tab_) + 1;
    const ImVec2 size(ImGui::GetWindowWidth(),
                      std::max(ImGui::GetContentRegionAvail().y, points(120)));
#if IMGUI_VERSION_NUM < 19110
    ImGui::BeginChild(page, size, true, ImGuiWindowFlags_NavFlattened);
#else
    ImGui::BeginChild(page, size, ImGuiChildFlags_Borders | ImGuiChildFlags_NavFlattened);
#endif
    ImGui::PopStyleColor();
    ImGui::PopStyleVar();
    switch (tab_) {
    case Tab::picture: pictureTab(model); break;
    case Tab::measure: measureTab(model); break;
    case Tab::compare: compareSection(model); break;
    case Tab::learn: learnTab(model, guides); break;
    case Tab::setup: setupTab(model, guides, presetPath_); break;
    }
    ImGui::EndChild();
}

void Panel::draw(const Model& model, GuideHost& guides) {
    const Status status = statusOf(model.capabilities, model.choice, model.settings.view);
    if (!visible) {
        // A signal that is sent as it is stays clean; the title bar still has the badge's words.
        if (!model.choice.support.native) floatingBadge(status);
        return;
    }

    const Settings before = model.settings;
    ImGui::SetNextWindowPos({0, 0});
    ImGui::SetNextWindowSize({points(kPanelWidthPoints), ImGui::GetIO().DisplaySize.y});
    ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, 0);
    ImGui::Begin("panel", nullptr,
                 ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoResize | ImGuiWindowFlags_NoMove |
                     ImGuiWindowFlags_NoBringToFrontOnFocus);
    ImGui::PopStyleVar();
    header(model, guides);
    ImGui::Spacing();
    badge(status, guides.isActive());
    ImGui::Spacing();
    guides.drawCard(model);
    if (guides.keepsControls()) page(model, guides);
    ImGui::End();
    keepPaperWhiteUnderPeak(model.settings, before);
}

}  // namespace hdrlab::ui
