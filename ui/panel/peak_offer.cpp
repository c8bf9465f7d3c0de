#include "ui/panel/peak_offer.hpp"

#include <fmt/core.h>

#include "ui/widgets/setting_row.hpp"
#include "ui/widgets/widgets.hpp"

namespace hdrlab::ui {

bool peakOffer(const Model& model) {
    const Viewport& viewport = model.frame.viewport;
    const float middle = inUnits({viewport.left() + viewport.freeWidth() / 2, 0}).x;
    ImGui::SetNextWindowBgAlpha(1);
    beginOverlay("peak-offer", {middle, points(12)}, {0.5f, 0}, points(400));
    paragraph("How bright does this screen get?", kAccentColor, Font::strong);
    paragraph(fmt::format(
        "A browser does not say, so hdrlab guesses {:.0f} nits. One test picture finds the answer.",
        model.choice.levels.peakNits));
    const bool isAccepted = halfButton(model, "Find the peak", false, "");
    if (isAccepted) model.emit(Calibrate{.isPeakAlone = true});
    if (halfButton(model, "Not now", true, "Calibrate, on the Setup tab, finds it too."))
        model.emit(DeclinePeakOffer());
    ImGui::End();
    return isAccepted;
}

}  // namespace hdrlab::ui
