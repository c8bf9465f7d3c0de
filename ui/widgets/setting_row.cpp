#include "ui/widgets/setting_row.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>
#include <imgui.h>
#include <imgui_stdlib.h>

#include "renderer/support/error.hpp"
#include "ui/widgets/widgets.hpp"

namespace hdrlab::ui {
namespace {

struct Row {
    const Model& model;
    const Setting& setting;
    float width;

    void explain(std::string_view detail = {}) const {
        if (!isPointedAt()) return;
        const Tooltip tooltip;
        paragraph(setting.label, kTextColor, Font::strong);
        paragraph(setting.help);
        paragraph(detail, kAccentColor);
        paragraph(fmt::format("--{}: {}", setting.name, setting.allowedValues()), kQuietColor,
                  Font::small);
    }
};

// How far along its slider a value is.
float shareOf(const NumberSetting& number, float value) {
    if (!number.logarithmic) return (value - number.min) / (number.max - number.min);
    // ImGui starts a logarithmic range that holds 0 at the smallest step shown.
    const float low = std::max(number.min, std::pow(0.1f, static_cast<float>(number.decimals)));
    return std::log(std::max(value, low) / low) / std::log(number.max / low);
}

// A filled bar, because ImGui's own handle would hide the number.
void drawTrack(const Row& row, float share) {
    const ImVec2 min = ImGui::GetCursorScreenPos();
    const ImVec2 max(min.x + row.width, min.y + ImGui::GetFrameHeight());
    const float rounding = ImGui::GetStyle().FrameRounding;
    ImDrawList& draw = *ImGui::GetWindowDrawList();
    draw.AddRectFilled(min, max, ImGui::GetColorU32(ImGuiCol_FrameBg), rounding);
    draw.PushClipRect(min, {min.x + row.width * std::clamp(share, 0.0f, 1.0f), max.y}, true);
    draw.AddRectFilled(min, max, ImGui::GetColorU32(ImGuiCol_ButtonActive, 0.6f), rounding);
    draw.PopClipRect();
}

void widget(const Row& row, const NumberSetting& number) {
    const std::optional<float> set = number.get(row.model.settings);
    const bool known = set || number.effective != nullptr;
    float value =
        set.value_or(number.effective != nullptr ? number.effective(row.model.setup()) : 1);
    std::string format = "Auto";
    if (known) {
        format = fmt::format("{}%.{}f {}", set ? "" : "Auto: ", number.decimals, number.unit);
    }
    const ImGuiSliderFlags flags =
        ImGuiSliderFlags_AlwaysClamp | (number.logarithmic ? ImGuiSliderFlags_Logarithmic : 0);
    drawTrack(row, known ? shareOf(number, value) : 0);
    ImGui::PushStyleColor(ImGuiCol_FrameBg, 0U);
    ImGui::PushStyleColor(ImGuiCol_FrameBgHovered, kGridColor);
    ImGui::PushStyleColor(ImGuiCol_FrameBgActive, kGridColor);
    ImGui::PushStyleColor(ImGuiCol_SliderGrab, 0U);
    ImGui::PushStyleColor(ImGuiCol_SliderGrabActive, 0U);
    if (ImGui::SliderFloat("##value", &value, number.min, number.max, format.c_str(), flags) &&
        std::isfinite(value)) {
        number.set(row.model.settings, value + 0.0f);
    }
    ImGui::PopStyleColor(5);
    row.explain("Ctrl+click to type a value.");
}

std::string helpOf(const ChoiceSetting::Option& option) {
    return option.help.empty() ? "" : fmt::format("{}: {}", option.title, option.help);
}

bool fitsAsSegments(const Row& row, const ChoiceSetting& choice) {
    const float width = segmentWidth(row.width, choice.options.size());
    return !choice.allowsAuto && std::ranges::all_of(choice.options, [&](const auto& option) {
        return ImGui::CalcTextSize(std::string(option.title).c_str()).x + points(8) < width;
    });
}

void segments(const Row& row, const ChoiceSetting& choice) {
    const std::optional<int> current = choice.get(row.model.settings);
    int index = 0;
    for (const auto& option : choice.options) {
        if (index > 0) ImGui::SameLine(0, points(2));
        if (segment(std::string(option.title).c_str(), current == index,
                    segmentWidth(row.width, choice.options.size()))) {
            choice.set(row.model.settings, index);
        }
        row.explain(helpOf(option));
        ++index;
    }
}

void dropDown(const Row& row, const ChoiceSetting& choice) {
    const std::optional<int> current = choice.get(row.model.settings);
    std::optional<int> shown = current;
    if (!shown && choice.effective != nullptr) shown = choice.effective(row.model.setup());
    const ChoiceSetting::Option* option =
        shown ? &choice.options[static_cast<size_t>(*shown)] : nullptr;
    const std::string preview =
        option != nullptr ? fmt::format("{}{}", current ? "" : "Auto: ", option->title) : "Auto";

    if (!ImGui::BeginCombo("##value", preview.c_str(), ImGuiComboFlags_HeightLarge)) {
        return row.explain(option != nullptr ? helpOf(*option) : "");
    }
    const auto item = [&](std::string_view title, std::optional<int> value) {
        if (ImGui::Selectable(std::string(title).c_str(), current == value)) {
            choice.set(row.model.settings, value);
        }
        if (current == value) ImGui::SetItemDefaultFocus();
    };
    if (choice.allowsAuto) item("Auto", std::nullopt);
    int index = 0;
    for (const auto& each : choice.options) {
        item(each.title, index++);
        explain(each.help);
    }
    ImGui::EndCombo();
}

void widget(const Row& row, const ChoiceSetting& choice) {
    if (fitsAsSegments(row, choice)) return segments(row, choice);
    dropDown(row, choice);
}

void widget(const Row& row, const SwitchSetting& toggle) {
    ImGui::Checkbox("##value", &(row.model.settings.*toggle.field));
    row.explain();
}

void widget(const Row& row, const TextSetting& entry) {
    // The text is a draft until Enter, so that half a path is never opened.
    std::string draft = row.model.settings.*entry.field;
    if (ImGui::InputTextWithHint("##value", std::string(entry.takes).c_str(), &draft,
                                 ImGuiInputTextFlags_EnterReturnsTrue)) {
        try {
            row.setting.parse(row.model.settings, draft);
        } catch (const InputError& error) {
            row.model.notices.warn(fmt::format("{}: {}", row.setting.label, error.what()));
        }
    }
    needLetters(draft);
    row.explain("Type, then press Enter.");
}

void unusedWidget(const Row& row, const char* reason) {
    ImGui::BeginDisabled();
    ImGui::Button(reason, {row.width, 0});
    ImGui::EndDisabled();
    row.explain(fmt::format("It has no effect now: {}.", reason));
}

// An arrow that turns back on itself. The fonts have no such glyph.
bool resetButton() {
    const float side = ImGui::GetFrameHeight();
    ImGui::PushStyleColor(ImGuiCol_Button, 0U);
    const bool pressed = ImGui::Button("##reset", {side, side});
    ImGui::PopStyleColor();

    const ImVec2 centre(ImGui::GetItemRectMin().x + side / 2, ImGui::GetItemRectMin().y + side / 2);
    const float r = side * 0.24f;
    ImDrawList& draw = *ImGui::GetWindowDrawList();
    draw.PathArcTo(centre, r, -1.75f, 2.9f, 16);
    draw.PathStroke(kAccentColor, 0, side * 0.07f);
    draw.AddTriangleFilled({centre.x - r * 1.0f, centre.y - r * 0.85f},
                           {centre.x - r * 0.05f, centre.y - r * 1.65f},
                           {centre.x + r * 0.05f, centre.y - r * 0.3f}, kAccentColor);
    return pressed;
}

}  // namespace

void settingRow(const Model& model, const Setting& setting) {
    const char* unused =
        setting.whyUnused != nullptr ? setting.whyUnused(model.settings, model.setup()) : nullptr;
    ImGui::PushID(setting.name.data(), setting.name.data() + setting.name.size());
    rowLabel(setting.label, unused != nullptr ? withAlpha(kQuietColor, 190) : kTextColor);
    const Row row{model, setting, widgetWidth()};
    row.explain();

    const ImVec2 start = ImGui::GetCursorScreenPos();
    const ImVec2 end(start.x + row.width, start.y + ImGui::GetFrameHeight());
    ImGui::PushItemWidth(row.width);
    if (unused != nullptr) {
        unusedWidget(row, unused);
    } else {
        std::visit([&](const auto& kind) { widget(row, kind); }, setting.kind);
    }
    ImGui::PopItemWidth();
    noteControl(model, setting.name, {{start.x, start.y, end.x, end.y}});

    if (!setting.isDefault(model.settings)) {
        ImGui::SameLine(end.x - ImGui::GetWindowPos().x + points(2));
        if (resetButton()) setting.reset(model.settings);
        const std::string byDefault = setting.text({});
        explain(byDefault.empty() ? "Clear it." : fmt::format("Reset to {}.", byDefault));
    }
    ImGui::PopID();
}

void settingRows(const Model& model, Section section) {
    for (const Setting& row : model.library.table) {
        if (row.section == section) settingRow(model, row);
    }
}

void noteControl(const Model& model, std::string_view name, std::optional<glm::vec4> box) {
    const ImVec2 min = box ? ImVec2(box->x, box->y) : ImGui::GetItemRectMin();
    const ImVec2 max = box ? ImVec2(box->z, box->w) : ImGui::GetItemRectMax();
    const ImVec2 top((min.x + max.x) / 2, min.y + 1);
    const ImVec2 bottom(top.x, max.y - 1);
    const bool inView = ImGui::IsRectVisible(top, top) && ImGui::IsRectVisible(bottom, bottom);
    if (inView) model.controls.boxes[std::string(name)] = {min.x, min.y, max.x, max.y};

    if (name != model.controls.pointedAt) return;
    if (!inView && model.controls.revealFrames > 0) ImGui::SetScrollHereY(0.5f);
    ImGui::GetWindowDrawList()->AddRect({min.x - 1, min.y - 1}, {max.x + 1, max.y + 1},
                                        kCautionColor, points(5), 0, points(2));
}

float widgetWidth() {
    // The rest is for the reset button.
    return ImGui::GetContentRegionAvail().x - ImGui::GetFrameHeight() - points(2);
}

}  // namespace hdrlab::ui
