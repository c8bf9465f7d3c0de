#include "ui/panel/display_section.hpp"

#include <fmt/core.h>

#include "ui/widgets/widgets.hpp"

namespace hdrlab::ui {

void displaySection(const Model& model) {
    fact("Platform", model.capabilities.platform);
    fact("Renderer", model.renderer);
    fact("Monitor", nameOf(model.capabilities.display));
    for (const DisplayFact& row : factsOf(model.capabilities.display)) {
        fact(row.label, row.value, nameOf(row.origin));
    }
    ImGui::Separator();
    for (const Mode mode : kModes) {
        const ModeSupport& support = model.capabilities[mode];
        paragraph(fmt::format("{}: {}", infoOf(mode).title,
                              isDecoded(model.capabilities, mode) ? "decoded" : verdictOf(support)),
                  support.native ? kGoodColor : kCautionColor);
        paragraph(fmt::format("{} {}", support.reason, support.remedy), kQuietColor, Font::small);
    }
}

}  // namespace hdrlab::ui
