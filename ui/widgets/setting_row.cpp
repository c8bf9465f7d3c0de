#include "ui/widgets/setting_row.hpp"

#include <algorithm>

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
    bool isOfB;
    SettingValue value;
    const PipelineSetup& setup;
    float width = 0;

    Overrides editFor(const SettingValue& newValue) const {
        Overrides change{{setting, newValue}};
        if (isOfB) return {{&Settings::versus, model.settings.versus + change}};
        return change;
    }
    void set(const SettingValue& newValue) const { model.edit(editFor(newValue)); }
    std::string name() const { return fmt::format("{}{}", isOfB ? "b:" : "", setting.name); }
    // "Auto: 203 nits"
    std::string title() const {
        const SettingValue shown = setting.effective(value, setup);
        if (std::holds_alternative<Auto>(shown)) return "Auto";
        return (shown == value ? "" : "Auto: ") + setting.titleOf(shown);
    }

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

// For three settings, auto depends on the window or the file, and not on the pipeline alone.
float numberOf(const Row& row) {
    const SettingValue shown = row.setting.effective(row.value, row.setup);
    if (const float* value = std::get_if<float>(&shown)) return *value;
    const Model& model = row.model;
    if (&row.setting == &rowOf(&Settings::inputNits))
        return row.setup.options.source.nitsOfOne.value_or(row.setup.paperWhiteNits);
    if (&row.setting == &rowOf(&Settings::uiScale)) return model.uiScale;
    if (model.picture() == nullptr) return 1;
    return placeImage(model.picture()->image, model.frame.viewport, model.settings).zoom.y;
}

void widget(const Row& row, const NumberSetting& number) {
    std::string title = row.title() + (number.unit.empty() ? " " : "");
    // A peak that is on auto does not give way to paper white, but limits it.
    if (&row.setting == &rowOf(&Settings::paperWhiteNits) &&
        numberOf(row) > row.setup.paperWhiteNits)
        title = fmt::format("{:.0f} nits, the peak", row.setup.paperWhiteNits);
    row.model.controls.sliders.draw(row.model,
                                    {row.setting, number, numberOf(row), title, row.width,
                                     [&](const SettingValue& each) { return row.editFor(each); }});
    row.explain("Double-click to type a value. Hold Shift to drag finely.");
}

std::string helpOf(const ChoiceSetting::Option& option) {
    return option.help.empty() ? "" : fmt::format("{}: {}", option.title, option.help);
}

bool fitsAsSegments(const Row& row, const ChoiceSetting& choice) {
    const float width = segmentWidth(row.width, choice.options.size());
    return !row.setting.field.allowsAuto &&
           std::ranges::all_of(choice.options, [&](const auto& option) {
               return ImGui::CalcTextSize(std::string(option.title).c_str()).x + points(8) < width;
           });
}

void segments(const Row& row, const ChoiceSetting& choice) {
    int index = 0;
    for (const auto& option : choice.options) {
        if (index > 0) ImGui::SameLine(0, points(2));
        if (segment(std::string(option.title).c_str(), row.value == SettingValue(index),
                    segmentWidth(row.width, choice.options.size())))
            row.set(index);
        noteControl(row.model, fmt::format("{}={}", row.name(), option.name));
        row.explain(helpOf(option));
        ++index;
    }
}

void dropDown(const Row& row, const ChoiceSetting& choice) {
    if (!ImGui::BeginCombo("##value", row.title().c_str(), ImGuiComboFlags_HeightLarge)) {
        const SettingValue shown = row.setting.effective(row.value, row.setup);
        const int* index = std::get_if<int>(&shown);
        return row.explain(index != nullptr ? helpOf(row.setting.option(*index)) : "");
    }
    const auto item = [&](std::string_view title, const SettingValue& value) {
        if (listItem(std::string(title), row.value == value)) row.set(value);
        if (row.value == value) ImGui::SetItemDefaultFocus();
        noteControl(row.model, fmt::format("{}={}", row.name(), row.setting.textOf(value)));
    };
    if (row.setting.field.allowsAuto) item("Auto", Auto());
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

void widget(const Row& row, const SwitchSetting& /*toggle*/) {
    bool isOn = std::get<bool>(row.value);
    if (ImGui::Checkbox("##value", &isOn)) row.set(isOn);
    row.explain();
}

void widget(const Row& row, const TextSetting& entry) {
    // The text is a draft until Enter, so that half a path is never opened.
    std::string draft = std::get<std::string>(row.value);
    if (ImGui::InputTextWithHint("##value", std::string(entry.takes).c_str(), &draft,
                                 ImGuiInputTextFlags_EnterReturnsTrue)) {
        try {
            row.set(row.setting.parse(draft));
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

// Side B has a section of its own, and a B within it has no effect.
void widget(const Row& row, const OverridesSetting& /*side*/) {
    unusedWidget(row, "B has no B of its own");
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

void trailingButton(const Row& row) {
    const Model& model = row.model;
    if (row.isOfB) {
        Overrides rest = model.settings.versus;
        rest.erase(row.setting);
        if (ImGui::Button("×", {ImGui::GetFrameHeight(), 0}))
            model.edit({{&Settings::versus, rest}});
        noteControl(model, "follow:" + row.name());
        return explain("Let B follow A in this setting again.");
    }
    if (resetButton()) row.set(row.setting.byDefault());
    const std::string byDefault = row.setting.text({});
    explain(byDefault.empty() ? "Clear it." : fmt::format("Reset to {}.", byDefault));
}

void drawRow(Row row, const Settings& settings) {
    const Setting& setting = row.setting;
    const char* unused =
        setting.whyUnused != nullptr ? setting.whyUnused(settings, row.setup) : nullptr;
    ImGui::PushID(row.name().c_str());
    rowLabel(setting.label, unused != nullptr ? withAlpha(kQuietColor, 190) : kTextColor);
    row.width = widgetWidth();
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
    noteControl(row.model, row.name(), {{start.x, start.y, end.x, end.y}});

    if (row.isOfB || row.value != setting.byDefault()) {
        ImGui::SameLine(end.x - ImGui::GetWindowPos().x + points(2));
        trailingButton(row);
    }
    ImGui::PopID();
}

Row rowOfA(const Model& model, const Setting& setting) {
    return {model, setting, false, setting.field.get(model.settings), model.setup()};
}

}  // namespace

void settingRow(const Model& model, const Setting& setting) {
    drawRow(rowOfA(model, setting), model.settings);
}

void settingRowOfB(const Model& model, const Setting& setting) {
    const Side& b = model.frame.b ? *model.frame.b : model.frame.a;
    drawRow({model, setting, true, *model.settings.versus.find(setting), b.setup}, b.settings);
}

void settingButtons(const Model& model, const Setting& setting) {
    Row row = rowOfA(model, setting);
    row.width = ImGui::GetContentRegionAvail().x;
    ImGui::BeginGroup();
    segments(row, std::get<ChoiceSetting>(setting.kind));
    ImGui::EndGroup();
    noteControl(model, setting.name);
}

void settingRows(const Model& model, Section section) {
    for (const Setting& row : settingsTable()) {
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
}

bool halfButton(const Model& model, const char* label, bool second, std::string_view help,
                bool enabled) {
    if (second) ImGui::SameLine(0, points(2));
    ImGui::BeginDisabled(!enabled);
    const float room = ImGui::GetContentRegionAvail().x;
    const bool pressed = segment(label, false, second ? room : segmentWidth(room, 2));
    ImGui::EndDisabled();
    noteControl(model, label);
    explain(help);
    return pressed;
}

std::optional<size_t> menu(const Model& model, const char* label, const char* prompt,
                           const std::vector<std::string>& names) {
    rowLabel(label);
    needLetters(prompt);
    ImGui::SetNextItemWidth(widgetWidth());
    if (!ImGui::BeginCombo(fmt::format("##{}", label).c_str(), prompt,
                           ImGuiComboFlags_HeightLarge)) {
        noteControl(model, label);
        return std::nullopt;
    }
    std::optional<size_t> picked;
    for (size_t index = 0; index < names.size(); ++index) {
        needLetters(names[index]);
        if (listItem(names[index])) picked = index;
        noteControl(model, names[index]);
    }
    ImGui::EndCombo();
    return picked;
}

float widgetWidth() {
    // The rest is for the reset button.
    return ImGui::GetContentRegionAvail().x - ImGui::GetFrameHeight() - points(2);
}

}  // namespace hdrlab::ui
