#include "ui/guides/guide.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "ui/widgets/setting_row.hpp"
#include "ui/widgets/widgets.hpp"

namespace hdrlab::ui {

void GuideHost::start(const Model& model, std::unique_ptr<Guide> guide, size_t step) {
    if (!guide_) before_ = model.settings;
    guide_ = std::move(guide);
    step_ = step;
    guide_->enter(model, step_, before_);
}

void GuideHost::leave(const Model& model) {
    if (!guide_) return;
    guide_.reset();
    model.settings = before_;
    model.controls.pointedAt.clear();
}

void GuideHost::turnPage(const Model& model, int by) {
    if (!guide_ || (by < 0 && step_ == 0)) return;
    if (by < 0 || step_ + 1 < guide_->stepCount()) {
        step_ += by;
        return guide_->enter(model, step_, before_);
    }
    if (std::unique_ptr<Guide> next = guide_->finish(model, before_))
        return start(model, std::move(next));
    leave(model);
}

void GuideHost::drawCard(const Model& model) {
    if (!guide_) return;
    paragraph(guide_->title(), kAccentColor, Font::strong);
    // A least height keeps the buttons under the pointer from one step to the next.
    const float top = ImGui::GetCursorPosY();
    guide_->drawStep(model, step_);
    ImGui::SetCursorPosY(std::max(ImGui::GetCursorPosY() + points(2), top + points(102)));

    const float width = segmentWidth(ImGui::GetContentRegionAvail().x, 3);
    const bool isLast = step_ + 1 == guide_->stepCount();
    const bool leaves = segment("Leave", false, width);
    noteControl(model, "leave");
    explain("Go back to your own settings.");
    ImGui::SameLine(0, points(2));
    ImGui::BeginDisabled(step_ == 0);
    const bool back = segment("Back", false, width);
    ImGui::EndDisabled();
    ImGui::SameLine(0, points(2));
    const std::string next = isLast ? guide_->finishLabel()
                                    : fmt::format("Next: {} of {}", step_ + 2, guide_->stepCount());
    const bool forward = segment((next + "###next").c_str(), true, width);
    noteControl(model, "next");
    ImGui::Spacing();

    if (leaves) leave(model);
    if (back || forward) turnPage(model, forward ? 1 : -1);
}

}  // namespace hdrlab::ui
