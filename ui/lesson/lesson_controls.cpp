#include "ui/lesson/lesson_controls.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "ui/widgets/setting_row.hpp"
#include "ui/widgets/widgets.hpp"

namespace hdrlab::ui {
namespace {

using Control = LessonStep::Control;

void slider(const Model& model, const Control& control, const SettingValue& value) {
    const Setting& row = *control.row;
    NumberSetting range = std::get<NumberSetting>(row.kind);
    range.min = std::get<float>(control.options.front().value);
    range.max = std::get<float>(control.options.back().value);
    const float* number = std::get_if<float>(&value);
    const float width = ImGui::GetContentRegionAvail().x;
    ImGui::SetNextItemWidth(width);
    model.controls.sliders.draw(model, {row, range, number != nullptr ? *number : range.min,
                                        row.titleOf(value), width, [&](const SettingValue& each) {
                                            return Overrides{{row, each}};
                                        }});
}

// In as many columns as the longest label allows.
void buttons(const Model& model, const Control& control, const SettingValue& value) {
    const float room = ImGui::GetContentRegionAvail().x;
    float widest = 0;
    for (const Control::Option& option : control.options)
        widest = std::max(widest, ImGui::CalcTextSize(option.label.c_str()).x + points(10));
    const size_t columns = std::clamp(static_cast<size_t>(std::max(room, 0.0f) / widest), size_t{1},
                                      control.options.size());
    ImGui::BeginGroup();
    for (size_t index = 0; index < control.options.size(); ++index) {
        const Control::Option& option = control.options[index];
        if (index % columns != 0) ImGui::SameLine(0, points(2));
        needLetters(option.label);
        ImGui::PushID(static_cast<int>(index));
        if (segment(option.label.c_str(), option.value == value, segmentWidth(room, columns)))
            model.edit({{*control.row, option.value}});
        ImGui::PopID();
        noteControl(model,
                    fmt::format("{}={}", control.row->name, control.row->textOf(option.value)));
    }
    ImGui::EndGroup();
}

void answers(const Model& model, const LessonPage& page) {
    if (page.isSolved()) {
        if (ImGui::Button("Give me another", {ImGui::GetContentRegionAvail().x, 0}))
            model.emit(OpenLesson{page.place});
        return noteControl(model, "another");
    }
    std::vector<std::string> names;
    for (const LessonStep::Case& each : page.step().cases) names.push_back(each.answer);
    if (const auto picked =
            menu(model, "Your answer", page.guess ? names[*page.guess].c_str() : "Pick one", names))
        model.emit(Answer{*picked});
}

}  // namespace

void lessonControls(const Model& model, const LessonPage& page) {
    for (const Control& control : page.step().controls) {
        if (control.row == nullptr) {
            if (ImGui::Button("Calibrate", {ImGui::GetContentRegionAvail().x, 0}))
                model.emit(Calibrate());
            noteControl(model, "calibrate");
            continue;
        }
        const Setting& row = *control.row;
        const SettingValue value = row.effective(row.field.get(model.settings), model.setup());
        ImGui::PushID(&control);
        rowLabel(row.label);
        (control.isSlider ? slider : buttons)(model, control, value);
        noteControl(model, row.name);
        ImGui::PopID();
    }
    if (!page.step().cases.empty()) answers(model, page);
}

}  // namespace hdrlab::ui
