#include "ui/panel.hpp"

#include <algorithm>
#include <filesystem>

#include <fmt/core.h>

#include "ui/badge.hpp"
#include "ui/compare_section.hpp"
#include "ui/display_section.hpp"
#include "ui/tone_plot.hpp"
#include "ui/widgets.hpp"

namespace hdrlab::ui {
namespace {

// Paper white can be at most the peak. Whichever of the two was moved pushes the other.
void keepPaperWhiteUnderPeak(Settings& settings, const Settings& before) {
    if (!settings.peakNits || !settings.paperWhiteNits) return;
    if (*settings.paperWhiteNits <= *settings.peakNits) return;
    if (settings.peakNits != before.peakNits) {
        settings.paperWhiteNits = settings.peakNits;
    } else {
        settings.peakNits = settings.paperWhiteNits;
    }
}

// The defaults, with what is being looked at left as it is.
Settings afterReset(const Settings& settings) {
    return {.mode = settings.mode,
            .scene = settings.scene,
            .timeSeconds = settings.timeSeconds,
            .image = settings.image};
}

void imageFacts(const Picture& picture) {
    const Image& image = picture.image;
    paragraph(
        fmt::format("{}×{}, {}", image.pixels.width(), image.pixels.height(), image.description),
        kQuietColor, Font::small);
    paragraph(image.assumption, kCautionColor, Font::small);
}

}  // namespace

void Panel::header(const Model& model) {
    const float top = ImGui::GetCursorPosY();
    paragraph("hdrlab", kTextColor, Font::title);
    const float resetWidth = points(84);
    const float hideWidth = points(48);
    ImGui::SetCursorPos({ImGui::GetContentRegionMax().x - resetWidth - hideWidth - points(4), top});

    if (model.settings != afterReset(model.settings)) beforeReset_.reset();
    if (ImGui::Button(beforeReset_ ? "Undo###reset" : "Reset all###reset", {resetWidth, 0})) {
        const Settings now = model.settings;
        model.settings = beforeReset_.value_or(afterReset(now));
        beforeReset_ = beforeReset_ ? std::nullopt : std::optional(now);
    }
    explain(beforeReset_
                ? "Bring back the settings from before the reset."
                : "Put every control back to its default. The mode and the scene or image stay.");
    ImGui::SameLine(0, points(4));
    if (ImGui::Button("Hide", {hideWidth, 0})) toggle();
    explain("Hide the panel. H brings it back, and F11 fills the screen.");
}

void Panel::modeButtons(const Model& model) {
    const auto& choice = std::get<ChoiceSetting>(model.row("mode").kind);
    const ImVec2 start = ImGui::GetCursorScreenPos();
    const float width = segmentWidth(ImGui::GetContentRegionAvail().x, kModes.size() + 1);
    if (segment("Auto", !model.settings.mode, width)) model.settings.mode.reset();
    explain(model.row("mode").help);

    constexpr std::array kLabels{"SDR 8", "SDR 10", "scRGB", "PQ"};
    for (const Mode mode : kModes) {
        const auto index = static_cast<size_t>(mode);
        ImGui::SameLine(0, points(2));
        if (segment(kLabels[index], model.settings.mode == mode, width)) model.settings.mode = mode;
        if (!isPointedAt()) continue;
        const ModeSupport& support = model.abilities[mode];
        const Tooltip tooltip;
        paragraph(infoOf(mode).title, kTextColor, Font::strong);
        paragraph(choice.options[index].help);
        paragraph(
            fmt::format("{} here. {}", support.native ? "Native" : "Simulated", support.reason),
            support.native ? kGoodColor : kCautionColor);
    }
    boxes_["mode"] = {start.x, start.y, ImGui::GetItemRectMax().x, ImGui::GetItemRectMax().y};
}

bool Panel::section(const char* title) {
    const bool open = ImGui::CollapsingHeader(title);
    noteBox(boxes_, title);
    return open;
}

void Panel::mainControls(const Model& model) {
    modeButtons(model);
    ImGui::Spacing();
    if (model.picture() != nullptr) {
        rowLabel("Image");
        if (ImGui::Button("Close")) model.settings.image.clear();
        explain("Go back to the test scene.");
        ImGui::SameLine();
        ImGui::TextUnformatted(std::filesystem::path(model.settings.image).filename().c_str());
    } else {
        settingRow(model, model.row("scene"), boxes_);
    }
    settingRows(model, Section::main, boxes_);
    ImGui::Spacing();
    tonePlot(model.setup(), points(142));
    ImGui::Spacing();
}

void Panel::sections(const Model& model) {
    if (section("Compare")) compareSection(model, boxes_);
    if (section("Scene and camera")) settingRows(model, Section::scene, boxes_);
    if (section("Image")) {
        if (model.picture() != nullptr) imageFacts(*model.picture());
        settingRows(model, Section::image, boxes_);
    }
    if (section("More on tone")) settingRows(model, Section::tone, boxes_);
    if (section("UI and output")) settingRows(model, Section::output, boxes_);
    if (section("Display")) displaySection(model);
}

void Panel::draw(const Model& model) {
    boxes_.clear();
    const Status status = statusOf(model.abilities, model.choice, model.settings.view);
    splitMarks(model);
    if (!visible_) {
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
    header(model);
    ImGui::Spacing();
    badge(status);
    ImGui::Spacing();
    mainControls(model);
    sections(model);
    ImGui::End();
    keepPaperWhiteUnderPeak(model.settings, before);
}

}  // namespace hdrlab::ui
