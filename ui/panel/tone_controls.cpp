#include "ui/panel/tone_controls.hpp"

#include <fmt/core.h>

#include "ui/panel/tone_plot.hpp"
#include "ui/widgets/setting_row.hpp"
#include "ui/widgets/widgets.hpp"

namespace hdrlab::ui {
namespace {

// A tone mapper for whole colours has no use for this row, so picking from it takes a curve too.
void curveMenu(const Model& model, const Setting& row) {
    const auto& choice = std::get<ChoiceSetting>(row.kind);
    const ToneMapperInfo& curve = infoOf(ToneMapper::bt2390);
    rowLabel(row.label);
    ImGui::SetNextItemWidth(widgetWidth());
    if (!ImGui::BeginCombo("##curve", "Whole colour")) {
        noteControl(model, row.name);
        return explain(
            fmt::format("This tone mapper takes a colour as a whole. Picking a way to "
                        "apply a curve changes to {}, which is one.",
                        curve.title));
    }
    int index = 0;
    for (const ChoiceSetting::Option& option : choice.options) {
        if (listItem(fmt::format("{}, with {}", option.title, curve.title)))
            model.edit({{row, index}, {&Settings::toneMapper, curve.id}});
        noteControl(model, fmt::format("{}={}", row.name, option.name));
        explain(option.help);
        ++index;
    }
    ImGui::EndCombo();
}

}  // namespace

void mainRows(const Model& model) {
    const bool mapsWholeColors = infoOf(model.setup().options.toneMapper).wholeColor;
    for (const Setting& row : settingsTable()) {
        if (row.name == "tonemap-mode" && mapsWholeColors) {
            curveMenu(model, row);
        } else if (row.section == Section::main) {
            settingRow(model, row);
        }
    }
}

void toneCurves(const Model& model) {
    const bool isPattern = model.setup().kind == SourceKind::pattern;
    tonePlot(model.frame, model.settings.allCurves && !isPattern);
    const float width = segmentWidth(ImGui::GetContentRegionAvail().x, 2);
    const auto toggle = [&](std::string_view name, bool isOn) {
        const Setting& row = rowNamed(name);
        ImGui::BeginDisabled(isPattern);
        if (segment(std::string(row.label).c_str(), isOn, width)) model.edit({{row, !isOn}});
        ImGui::EndDisabled();
        noteControl(model, row.name);
        explain(row.help);
    };
    toggle("all-tonemaps", model.settings.allToneMappers);
    ImGui::SameLine(0, points(2));
    toggle("all-curves", model.settings.allCurves);
}

}  // namespace hdrlab::ui
