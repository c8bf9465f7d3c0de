#include "ui/panel/display_section.hpp"

#include <fmt/core.h>

#include "ui/widgets/widgets.hpp"

namespace hdrlab::ui {

void displaySection(const Model& model) {
    fact("Platform", model.abilities.platform);
    fact("Renderer", model.renderer);
    fact("Monitor", nameOf(model.abilities.display));
    for (const DisplayFact& row : factsOf(model.abilities.display)) {
        fact(row.label, row.value, nameOf(row.origin));
    }
    ImGui::Separator();
    for (const Mode mode : kModes) {
        const ModeSupport& support = model.abilities[mode];
        paragraph(fmt::format("{}: {}", infoOf(mode).title, verdictOf(support)),
                  support.native ? kGoodColor : kCautionColor);
        paragraph(fmt::format("{} {}", support.reason, support.remedy), kQuietColor, Font::small);
    }
}

}  // namespace hdrlab::ui
