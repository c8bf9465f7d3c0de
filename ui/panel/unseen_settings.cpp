#include "ui/panel/unseen_settings.hpp"

#include <utility>

#include <fmt/core.h>

#include "ui/widgets/setting_row.hpp"
#include "ui/widgets/widgets.hpp"

namespace hdrlab::ui {
namespace {

// A small button that goes on the present line if it fits. The text may be a file's name, so it is
// not the label, in which ImGui would act on ##.
bool chip(const Model& model, std::string_view name, const std::string& text) {
    needLetters(text);
    const ImVec2 pad(points(6), points(2));
    const ImVec2 size = ImGui::CalcTextSize(text.c_str());
    ImGui::SameLine(0, points(4));
    if (ImGui::GetContentRegionAvail().x < size.x + 2 * pad.x) ImGui::NewLine();
    const std::string id = fmt::format("unseen:{}", name);
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    const bool pressed =
        ImGui::Button(("##" + id).c_str(), {size.x + 2 * pad.x, size.y + 2 * pad.y});
    ImGui::GetWindowDrawList()->AddText({corner.x + pad.x, corner.y + pad.y}, kCautionColor,
                                        text.c_str());
    noteControl(model, id);
    return pressed;
}

}  // namespace

void UnseenSettings::draw(const Model& model) {
    const auto isInView = [&](const Setting& row) {
        return model.controls.boxes.contains(std::string(row.name));
    };
    std::vector<const Setting*> unseen;
    for (const Setting& row : settingsTable()) {
        if (altersPicture(row, model.settings, model.setup()) && !isInView(row))
            unseen.push_back(&row);
    }
    const Setting& gamma = rowOf(&Settings::gamma);
    const bool hasCalibratedGamma =
        !model.settings.gamma && model.setup().options.gamma != 1 && !isInView(gamma);
    const float top = ImGui::GetCursorPosY();
    if (!unseen.empty() || hasCalibratedGamma) {
        const FontScope font(Font::small);
        ImGui::SetCursorPosY(top + points(2));
        paragraph("Also changed:", kQuietColor, Font::small);
        for (const Setting* row : unseen) {
            if (chip(model, row->name,
                     describeSetting(*row, row->field.get(model.settings)) + "  ×"))
                model.edit({{*row, row->byDefault()}});
            explain(fmt::format("{} Click to reset it.", row->help));
        }
        if (hasCalibratedGamma) {
            chip(model, "calibration",
                 describeSetting(gamma, model.setup().options.gamma) + ", as calibrated");
            explain("It comes from this monitor's calibration, which is on the Setup tab.");
        }
    }
    const float height = ImGui::GetCursorPosY() - top;
    model.controls.isUnsettled |= std::exchange(height_, height) != height;
}

}  // namespace hdrlab::ui
