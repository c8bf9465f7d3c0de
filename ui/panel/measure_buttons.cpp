#include "ui/panel/measure_buttons.hpp"

#include <fmt/core.h>

#include "ui/widgets/setting_row.hpp"
#include "ui/widgets/widgets.hpp"

namespace hdrlab::ui {
namespace {

// A button for each of a setting's options but the first, which is Off. Returns the one pressed.
template <typename Enum, typename IsOn>
std::optional<Enum> optionButtons(const Model& model, std::string_view name, IsOn isOn) {
    constexpr size_t kColumns = 3;
    const auto& options = std::get<ChoiceSetting>(rowNamed(name).kind).options;
    const float width = segmentWidth(ImGui::GetContentRegionAvail().x, kColumns);
    std::optional<Enum> pressed;
    ImGui::BeginGroup();
    for (size_t index = 1; index < options.size(); ++index) {
        const ChoiceSetting::Option& option = options[index];
        if ((index - 1) % kColumns != 0) ImGui::SameLine(0, points(2));
        if (segment(std::string(option.title).c_str(), isOn(static_cast<Enum>(index)), width))
            pressed = static_cast<Enum>(index);
        noteControl(model, fmt::format("{}={}", name, option.name));
        if (!isPointedAt()) continue;
        const Tooltip tooltip;
        paragraph(option.help);
        paragraph(fmt::format("--{} {}", name, option.name), kQuietColor, Font::small);
    }
    ImGui::EndGroup();
    noteControl(model, name);
    return pressed;
}

}  // namespace

void scopeButtons(const Model& model) {
    const Settings& s = model.settings;
    const auto isOn = [&](Scope scope) { return s.scope == scope || s.secondScope == scope; };
    if (const auto scope = optionButtons<Scope>(model, "scope", isOn))
        model.emit(ToggleScope{*scope});
}

void overlayButtons(const Model& model) {
    const Settings& s = model.settings;
    const auto isOn = [&](Overlay overlay) { return s.overlay == overlay; };
    if (const auto overlay = optionButtons<Overlay>(model, "overlay", isOn))
        model.edit({{&Settings::overlay, isOn(*overlay) ? Overlay::off : *overlay}});
}

}  // namespace hdrlab::ui
