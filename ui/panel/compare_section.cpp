#include "ui/panel/compare_section.hpp"

#include "renderer/support/system.hpp"
#include "ui/panel/tone_plot.hpp"
#include "ui/widgets/setting_row.hpp"
#include "ui/widgets/widgets.hpp"

namespace hdrlab::ui {
namespace {

void settingsOfB(const Model& model) {
    const Overrides& own = model.settings.versus;
    const Side& b = model.frame.b ? *model.frame.b : model.frame.a;
    std::vector<const Setting*> followed;
    std::vector<std::string> titles;
    for (const Setting& row : settingsTable()) {
        if (own.has(row) || !canDifferOnB(row, b.setup.kind)) continue;
        followed.push_back(&row);
        titles.emplace_back(row.label);
    }
    if (const auto picked = menu(model, "Differ in", "Pick a setting", titles)) {
        const Setting& row = *followed[*picked];
        model.edit({{&Settings::versus, own + Overrides{{row, row.field.get(b.settings)}}}});
    }
    for (const Override& entry : own) settingRowOfB(model, *entry.row);
}

}  // namespace

void hdrBesideSdrButton(const Model& model, float width) {
    const Settings& settings = model.settings;
    const bool isOn = settings.split != Split::off && settings.versusImage.empty() &&
                      settings.versus == Overrides{{&Settings::mode, Mode::sdr8}} &&
                      infoOf(model.choice.mode).hdr;
    if (segment("HDR beside SDR", isOn, width))
        isOn ? model.edit({{&Settings::split, Split::off}}) : model.emit(Compare::hdrWithSdr);
    noteControl(model, "hdr-beside-sdr");
    explain("Split the picture: HDR on the left, and 8-bit SDR on the right. Drag the line.");
}

void compareSection(const Model& model) {
    heading("Put A beside B");
    const float width = segmentWidth(ImGui::GetContentRegionAvail().x, 3);
    if (segment("scRGB | PQ", false, width)) model.emit(Compare::scrgbWithPq);
    noteControl(model, "scrgb-against-pq");
    explain(
        "The two HDR signals side by side. They should look the same; the heat map shows what 10 "
        "bits cost.");
    ImGui::SameLine(0, points(2));
    if (segment("HDR | SDR", false, width)) model.emit(Compare::hdrWithSdr);
    noteControl(model, "hdr-against-sdr");
    explain("The same picture in HDR and in 8-bit SDR, at the same paper white.");
    ImGui::SameLine(0, points(2));
    if (segment("Hold as B", false, width)) model.emit(Compare::withPresentLook);
    noteControl(model, "hold-as-b");
    explain("Keep the present look as B. Then change A's look, and compare.");

    heading("Show");
    settingButtons(model, rowOf(&Settings::split));
    settingRow(model, rowOf(&Settings::wipe));
    settingRow(model, rowOf(&Settings::side));
    settingRow(model, rowOf(&Settings::versusImage));
    if (kIsWeb && halfButton(model, "Open B's image…", false, "Put another file on side B."))
        model.emit(PickFiles{OpenAs::sideB});
    ImGui::Spacing();
    tonePlot(model.frame, false);

    heading("B follows A, except in these settings");
    if (!model.settings.versus.empty()) {
        ImGui::SameLine(ImGui::GetContentRegionMax().x - points(50));
        if (ImGui::SmallButton("Clear")) model.edit({{&Settings::versus, {}}});
        explain("Let B follow A in every setting.");
    }
    settingsOfB(model);
}

}  // namespace hdrlab::ui
