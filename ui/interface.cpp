#include "ui/interface.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include <fmt/core.h>

#include "renderer/settings/debug_overrides.hpp"
#include "renderer/settings/mistakes.hpp"
#include "renderer/support/system.hpp"
#include "ui/gestures.hpp"
#include "ui/keys.hpp"
#include "ui/panel/peak_offer.hpp"
#include "ui/pixel_marks.hpp"
#include "ui/split_marks.hpp"
#include "ui/tone_grid_marks.hpp"
#include "ui/widgets/widgets.hpp"

namespace hdrlab::ui {
namespace {

// While the picture is wrong on purpose, this says so, even with the panel hidden.
void banner(const Model& model, bool belowBadge, bool besideCards) {
    const Settings& s = model.settings;
    // In a lesson the sides' names say it, or it is the student's to find.
    const LessonStep* step = model.step();
    const bool namesMistake = s.mistake != Mistake::none &&
                              (step == nullptr || (s.split != Split::wipe && step->cases.empty()));
    if ((!namesMistake && !leavesStagesOut(s)) || toneGridOf(model.frame.a, model.frame.viewport))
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
    if (namesMistake) {
        const MistakeInfo& mistake = infoOf(s.mistake);
        if (cardTitle(fmt::format("Wrong on purpose: {}", mistake.title)))
            model.edit({{&Settings::mistake, Mistake::none}});
        paragraph(mistake.help);
    } else if (cardTitle("Part of the pipeline is left out")) {
        model.edit(wholePipeline());
    }
    ImGui::End();
}

// It is dim, so as not to wake a backlight, and no window, so as not to take the arrow keys.
void meterCaption(const std::vector<std::string>& lines) {
    std::string text;
    for (const std::string& line : lines) text += (text.empty() ? "" : "\n") + line;
    if (text.empty()) return;
    needLetters(text);
    const ImVec2 display = ImGui::GetIO().DisplaySize;
    const float margin = points(10);
    const float width = std::max(display.x - 6 * margin, margin);
    const ImVec2 size = ImGui::CalcTextSize(text.c_str(), nullptr, false, width);
    const ImVec2 at(std::floor((display.x - size.x) / 2),
                    std::floor(display.y - size.y - 2 * margin));
    ImDrawList& draw = *ImGui::GetBackgroundDrawList();
    draw.AddRectFilled({at.x - margin, at.y - margin},
                       {at.x + size.x + margin, at.y + size.y + margin}, IM_COL32(8, 8, 8, 255),
                       points(5));
    draw.AddText(nullptr, 0, at, kQuietColor, text.c_str(), nullptr, width);
}

void keyList(bool& shown, std::span<const std::pair<std::string_view, std::string_view>> list) {
    const ImVec2 display = ImGui::GetIO().DisplaySize;
    ImGui::SetNextWindowBgAlpha(1);
    beginOverlay("keys", {display.x * 0.6f, display.y / 2}, {0.5f, 0.5f}, points(460));
    if (cardTitle("Keys")) shown = false;
    for (const auto& [keys, effect] : list) {
        const bool isTheBrowsers = kIsWeb && (keys == "F5" || keys == "F12" || keys == "Ctrl+Tab");
        if (!isTheBrowsers) fact(keys, effect);
    }
    ImGui::End();
}

}  // namespace

void Interface::setLesson(const std::optional<LessonPage>& page) {
    if (lesson_.has_value() != page.has_value()) panel.visible = !page;
    if (page && (page->isPresenting || page->hasSecret())) panel.visible = false;
    lesson_ = page ? std::optional(page->place) : std::nullopt;
}

Viewport Interface::viewport(glm::ivec2 size, float scale, const Settings& settings) const {
    if (form.isStacked) return stackedViewport(size, scale, settings);
    Viewport area{size, panel.visible ? static_cast<int>(kPanelWidthPoints * scale) : 0};
    if (showsCards(settings) && cards_.needsColumn(settings))
        area.coveredRight = static_cast<int>((kCardWidthPoints + kCardMarginPoints) * scale);
    if (lesson_) lessonView_.makeRoom(area, lesson_->step(), settings, scale);
    return area;
}

Viewport Interface::stackedViewport(glm::ivec2 size, float scale, const Settings& settings) const {
    const bool hasBand = !showsCards(settings) || cards_.needsColumn(settings);
    Viewport area{size};
    if (panel.visible || lesson_) area.sheetHeight = size.y * (hasBand ? 42 : 56) / 100;
    if (!panel.visible && lesson_)
        area.sheetHeight = std::min(area.sheetHeight, lessonView_.captionHeight(scale));
    // With a band, the picture has room for no more than its 16:9.
    const int picture = std::min(size.x * 9 / 16, size.y * 27 / 100);
    area.coveredBottom = hasBand ? size.y - picture : area.sheetHeight;
    return area;
}

void Interface::beginFrame(const Model& model) {
    Controls& controls = model.controls;
    controls.boxes.clear();
    controls.showsPassTimes = controls.isUnsettled = false;

    // A gesture starts with a press, or with the wheel after a rest.
    const bool startsToTurn =
        ImGui::GetIO().MouseWheel != 0 &&
        ImGui::GetTime() - std::exchange(wheelSeconds_, ImGui::GetTime()) > 0.5;
    if (startsToTurn || ImGui::IsMouseClicked(ImGuiMouseButton_Left) ||
        std::ranges::any_of(kArrowKeys, [](ImGuiKey key) { return isKeyPressed(key, false); }))
        ++controls.gesture;
    controls.sliders.finishClick(model);
}

void Interface::draw(const Model& model) {
    beginFrame(model);
    // The pixel values are drawn last, and lie under the other marks.
    ImDrawList& marks = *ImGui::GetBackgroundDrawList();
    marks.ChannelsSplit(2);
    marks.ChannelsSetCurrent(1);
    splitMarks(model);
    toneGridMarks(model);
    panel.draw(model);
    if (model.session.offersPeak && peakOffer(model)) panel.visible = true;
    overlayLegend(model);
    if (showsCards(model.settings)) cards_.draw(model);
    if (model.session.lesson) lessonView_.draw(model, *model.session.lesson, panel.visible);
    banner(model, !panel.visible && !model.choice.support.native,
           cards_.needsColumn(model.settings));
    meterCaption(model.session.meter.caption);
    if (model.session.meter.opacity == 0) ImGui::SetMouseCursor(ImGuiMouseCursor_None);
    if (panel.showsKeys && model.frame.viewport.isBare) keyList(panel.showsKeys, kMeterKeys);
    if (panel.showsKeys && !model.frame.viewport.isBare) keyList(panel.showsKeys, kKeys);
    browser.draw(model);
    const Viewport& viewport = model.frame.viewport;
    const float right = static_cast<float>(viewport.left() + viewport.freeWidth()) /
                        ImGui::GetIO().DisplayFramebufferScale.x;
    // A phone's picture is too small to hold them.
    const float foot = form.isStacked && viewport.freeHeight() < viewport.size.y / 3
                           ? ImGui::GetIO().DisplaySize.y
                           : footOf(viewport);
    if (const auto box = model.notices.draw(model.session.activity, {right, foot}))
        model.controls.boxes["notices"] = *box;
    applyGestures(model);
    // The card that a click opens must not push the clicked pixel out of sight.
    const int column = viewport.coveredRight;
    if (column > std::exchange(columnPixels_, column).value_or(column)) panToFollowedPixel(model);
}

void Interface::drawPixelValues(const Model& model) const {
    ImDrawList& marks = *ImGui::GetBackgroundDrawList();
    marks.ChannelsSetCurrent(0);
    model.controls.pixelValues.clear();
    // Without the panel, a small image that is only fitted to the window is left to be seen alone.
    const bool hasImage = model.picture() != nullptr || (model.frame.b && model.frame.b->picture);
    if (hasImage && (panel.visible || model.settings.zoom)) pixelMarks(model.frame, model.controls);
    marks.ChannelsMerge();
}

}  // namespace hdrlab::ui
