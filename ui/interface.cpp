#include "ui/interface.hpp"

#include <algorithm>
#include <utility>

#include <fmt/core.h>

#include "renderer/settings/mistakes.hpp"
#include "ui/gestures.hpp"
#include "ui/keys.hpp"
#include "ui/panel/compare_section.hpp"
#include "ui/pixel_marks.hpp"
#include "ui/tone_grid_marks.hpp"
#include "ui/widgets/widgets.hpp"

namespace hdrlab::ui {
namespace {

// While the picture is wrong on purpose, this says so, even with the panel hidden.
void banner(const Model& model, bool belowBadge, bool besideCards) {
    Settings& s = model.settings;
    const bool bypassed = s.skipGrade || s.skipGamut || s.skipToneMap || s.skipNits ||
                          s.skipEncoding || s.showStage != Stage::all;
    if ((s.mistake == Mistake::none && !bypassed) ||
        toneGridOf(model.frame.a, model.frame.viewport))
        return;

    const ImGuiIO& io = ImGui::GetIO();
    const float left =
        static_cast<float>(model.frame.viewport.left()) / io.DisplayFramebufferScale.x + points(12);
    const float room = io.DisplaySize.x - left - points(besideCards ? kCardWidthPoints + 24 : 12);
    ImGui::PushStyleColor(ImGuiCol_WindowBg, IM_COL32(92, 22, 24, 246));
    // In a narrow window the picture goes behind the panel, and this must not hide its top.
    const bool overPanel = model.frame.viewport.left() < model.frame.viewport.coveredLeft;
    const float y = overPanel ? io.DisplaySize.y - points(12) : points(belowBadge ? 54 : 12);
    beginOverlay("banner", {left, y}, {0, overPanel ? 1.0f : 0.0f},
                 std::clamp(room, points(220), points(900)));
    ImGui::PopStyleColor();
    if (s.mistake != Mistake::none) {
        const MistakeInfo& mistake = infoOf(s.mistake);
        if (cardTitle(fmt::format("Wrong on purpose: {}", mistake.title))) {
            s.mistake = Mistake::none;
            showOffMistake(s, model.choice.mode);
        }
        paragraph(mistake.help);
    } else if (cardTitle("Part of the pipeline is left out")) {
        s.skipGrade = s.skipGamut = s.skipToneMap = s.skipNits = s.skipEncoding = false;
        s.showStage = Stage::all;
    }
    ImGui::End();
}

void keyList(bool& shown) {
    const ImVec2 display = ImGui::GetIO().DisplaySize;
    ImGui::SetNextWindowBgAlpha(1);
    beginOverlay("keys", {display.x * 0.6f, display.y / 2}, {0.5f, 0.5f}, points(440));
    if (cardTitle("Keys")) shown = false;
    for (const auto& [keys, effect] : kKeys) fact(keys, effect);
    ImGui::End();
}

}  // namespace

Viewport Interface::viewport(glm::ivec2 size, float scale, const Settings& settings) const {
    return {size, panel.visible ? static_cast<int>(kPanelWidthPoints * scale) : 0,
            cards_.needsColumn(settings)
                ? static_cast<int>((kCardWidthPoints + kCardMarginPoints) * scale)
                : 0};
}

void Interface::openLesson(size_t lesson, size_t step) {
    lessonToOpen_ = {lesson, step};
    panel.visible = true;
}

void Interface::draw(const Model& model, const std::function<Frame()>& replan,
                     std::string_view activity) {
    model.controls.boxes.clear();
    model.controls.revealFrames = std::max(model.controls.revealFrames - 1, 0);
    if (const auto lesson = std::exchange(lessonToOpen_, std::nullopt)) {
        guides_.start(model, makeLessonGuide(model.library.lessons, lesson->first), lesson->second);
    }
    for (; pageTurns_ != 0; pageTurns_ += pageTurns_ > 0 ? -1 : 1)
        guides_.turnPage(model, pageTurns_ > 0 ? 1 : -1);

    // The pixel values are drawn last, and lie under the other marks.
    ImDrawList& marks = *ImGui::GetBackgroundDrawList();
    marks.ChannelsSplit(2);
    marks.ChannelsSetCurrent(1);
    splitMarks(model);
    toneGridMarks(model);
    const Settings before = model.settings;
    panel.draw(model, guides_);
    leaveToneGridForRivals(model.settings, before);
    overlayLegend(model);
    cards_.draw(model);
    banner(model, !panel.visible && !model.choice.support.native,
           cards_.needsColumn(model.settings));
    if (panel.showsKeys) keyList(panel.showsKeys);
    browser.draw(model);
    model.notices.draw(activity);
    applyGestures(model);
    // The card that a click opens must not push the clicked pixel out of sight.
    const int column = model.frame.viewport.coveredRight;
    if (column > std::exchange(columnPixels_, column).value_or(column)) panToFollowedPixel(model);

    marks.ChannelsSetCurrent(0);
    model.controls.pixelValues.clear();
    // Without the panel, a small image that is only fitted to the window is left to be seen alone.
    const bool hasImage = model.picture() != nullptr || (model.frame.b && model.frame.b->picture);
    if (hasImage && (panel.visible || model.settings.zoom)) pixelMarks(replan(), model.controls);
    marks.ChannelsMerge();
}

}  // namespace hdrlab::ui
