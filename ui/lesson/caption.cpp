#include "ui/lesson/caption.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include <fmt/core.h>

#include "renderer/course/formulas.hpp"
#include "renderer/inspect/display_model.hpp"
#include "renderer/support/system.hpp"
#include "ui/lesson/lesson_controls.hpp"
#include "ui/panel/status.hpp"
#include "ui/widgets/setting_row.hpp"
#include "ui/widgets/widgets.hpp"

namespace hdrlab::ui {
namespace {

void say(const Model& model, std::string_view text, ImU32 color = kTextColor) {
    paragraph(withNumbers(text, model.frame.a), color, Font::large);
}

void words(const Model& model, const LessonPage& page) {
    const LessonStep& step = page.step();
    if (page.guess) {
        const LessonStep::Case& guessed = step.cases[*page.guess];
        if (page.isSolved()) {
            say(model, fmt::format("Right: {}.", guessed.answer), kGoodColor);
            return say(model, guessed.clue + " " + guessed.why);
        }
        say(model, fmt::format("It is not “{}”. Look again.", guessed.answer), kCautionColor);
        return say(model, "This is how that one would show. " + guessed.clue);
    }
    if (page.isSolved()) {
        say(model, "Done. " + step.solution, kGoodColor);
    } else {
        say(model, step.text);
    }
    for (size_t index = 0; index < step.goals.size(); ++index) {
        const FontScope font(Font::large);
        tick(page.goalsMet[index]);
        say(model, step.goals[index].text, page.goalsMet[index] ? kGoodColor : kTextColor);
    }
}

// Whether the light is real, in a newcomer's words.
void status(const Model& model, const LessonPage& page) {
    const Status full = statusOf(model.capabilities, model.choice, model.settings.view);
    std::string text = full.headline;
    if (!model.choice.support.native && infoOf(model.choice.mode).hdr) {
        // A task may be to find that very number.
        const bool tellsScale = usesDisplayModel(model.frame.a) && !page.step().isTask();
        text = tellsScale ? fmt::format("Simulated: your screen's white stands for {:.0f} nits",
                                        whiteNitsOfFixedView(model.frame))
                          : "Simulated HDR";
    }
    textLine(text, full.native ? kGoodColor : kCautionColor, Font::small);
    explain(full.detail);
}

float buttonsWidth(bool isNarrow) {
    return points(isNarrow ? 240.0f : 418.0f);
}

void buttons(const Model& model, const LessonPage& page, bool& showsPanel, bool isNarrow) {
    const auto button = [&](const char* name, const std::string& label, float width,
                            bool isAccented = false) {
        const bool pressed =
            segment(fmt::format("{}###{}", label, name).c_str(), isAccented, points(width));
        noteControl(model, name);
        ImGui::SameLine(0, points(3));
        return pressed;
    };
    ImGui::SetCursorPosX(ImGui::GetContentRegionMax().x - buttonsWidth(isNarrow));
    if (button("leave", "Leave", 58)) model.emit(LeaveGuide());
    explain("Go back to your own settings.");
    if (!isNarrow) {
        ImGui::BeginDisabled(page.hasSecret());
        showsPanel ^= button("all-controls", showsPanel ? "Hide the panel" : "All controls", 104);
        ImGui::EndDisabled();
        if (button("present", "Present", 68)) model.emit(Present{true});
        explain(kIsWeb ? "Fill the screen, with large text."
                       : "Fill the screen, with large text. F5 does the same.");
    }
    if (button("back", "Back", 58)) model.emit(TurnPage{.backward = true});
    const bool isOpenTask = page.step().isTask() && !page.isSolved();
    const char* last = page.nextTitle.empty() ? "Finish" : "Next lesson";
    if (button("next", isOpenTask ? "Skip the task" : (page.place.isLast() ? last : "Next"), 118,
               !isOpenTask))
        model.emit(TurnPage());
}

// Its title and status give way to the buttons.
void footer(const Model& model, const LessonPage& page, bool& showsPanel, bool isNarrow) {
    const ImVec2 start = ImGui::GetCursorScreenPos();
    const float room = ImGui::GetContentRegionAvail().x -
                       (page.isPresenting ? 0 : buttonsWidth(isNarrow) + points(8));
    ImGui::PushClipRect(start, {start.x + std::max(room, 0.0f), start.y + ImGui::GetFrameHeight()},
                        true);
    ImGui::AlignTextToFramePadding();
    const Lesson& lesson = *page.place.lesson;
    textLine(fmt::format("Step {} of {}", page.place.index + 1, lesson.steps.size()), kQuietColor);
    if (!form().isStacked) {
        if (!page.step().hidesPicture()) {
            ImGui::SameLine(0, points(12));
            status(model, page);
        }
        ImGui::SameLine(0, points(12));
        textLine(lesson.heading(), kAccentColor, Font::strong);
    }
    ImGui::PopClipRect();
    ImGui::SameLine();
    if (!page.isPresenting) buttons(model, page, showsPanel, isNarrow);
}

void body(const Model& model, const LessonPage& page, bool isNarrow, float width) {
    // The footer has no room for these two.
    if (form().isStacked) {
        paragraph(page.place.lesson->heading(), kAccentColor, Font::strong);
        if (!page.step().hidesPicture()) status(model, page);
    }
    ImGui::PushStyleVar(ImGuiStyleVar_CellPadding, {points(12), points(1)});
    if (ImGui::BeginTable("columns", isNarrow ? 1 : 2)) {
        ImGui::TableSetupColumn("words");
        if (!isNarrow)
            ImGui::TableSetupColumn("controls", ImGuiTableColumnFlags_WidthFixed,
                                    std::min(buttonsWidth(false), width * 0.38f));
        ImGui::TableNextColumn();
        words(model, page);
        ImGui::TableNextColumn();
        paragraph(withNumbers(page.step().action, model.frame.a), kAccentColor, Font::strong);
        lessonControls(model, page);
        if (page.isSolved() && !page.nextTitle.empty())
            paragraph("Next lesson: " + page.nextTitle, kAccentColor, Font::strong);
        ImGui::EndTable();
    }
    ImGui::PopStyleVar();
}

}  // namespace

void Caption::draw(const Model& model, const LessonPage& page, bool& showsPanel) {
    const ImVec2 display = ImGui::GetIO().DisplaySize;
    const Viewport& viewport = model.frame.viewport;
    const glm::vec2 corner = form().isStacked ? sheetOf(viewport).corner
                                              : inUnits({viewport.left(), viewport.freeHeight()});
    const float width = display.x - corner.x;
    const bool isNarrow = width < points(700);
    // A click on the picture takes the keyboard away from every window.
    if (!ImGui::IsWindowFocused(ImGuiFocusedFlags_AnyWindow) && !showsPanel &&
        std::ranges::any_of(kArrowKeys, [](ImGuiKey key) { return isKeyPressed(key); }))
        ImGui::SetNextWindowFocus();
    beginArea("lesson", {corner, {width, display.y - corner.y}});

    const float foot = ImGui::GetFrameHeight() + ImGui::GetStyle().WindowPadding.y;
    float bodyEnd = 0;
    if (form().isCompact()) {
        // A small screen may not hold it all, and the buttons must stay in reach.
        const float top = ImGui::GetCursorPosY();
        const float gap = ImGui::GetStyle().ItemSpacing.y;
        ImGui::BeginChild("body", {0, ImGui::GetWindowHeight() - top - foot - gap});
        // The verdict on a task takes the place of its text, at the top.
        const std::pair verdict(page.isSolved(), page.guess);
        if (std::exchange(verdict_, verdict) != verdict || place_ != page.place)
            ImGui::SetScrollY(0);
        body(model, page, isNarrow, width);
        bodyEnd = top + ImGui::GetCursorPosY() + gap;
        scrollHint();
        ImGui::EndChild();
    } else {
        body(model, page, isNarrow, width);
        bodyEnd = ImGui::GetCursorPosY();
    }

    // At the foot, so that the buttons stay under the pointer from one step to the next.
    const float needed = (bodyEnd + foot) / points(100) * 100;
    ImGui::SetCursorPosY(std::max(ImGui::GetCursorPosY(), ImGui::GetWindowHeight() - foot));
    footer(model, page, showsPanel, isNarrow || form().isTouched);
    ImGui::End();

    // Within a step it only grows, and never while a slider is held.
    const bool isNew = std::exchange(place_, page.place) != page.place;
    const bool isResized = std::exchange(width_, width) != width;
    const float least = isNew || isResized ? kUsualHeightPoints : heightPoints_;
    const float height =
        ImGui::IsAnyItemActive() ? heightPoints_ : std::max(least, std::ceil(needed));
    model.controls.isUnsettled |= std::exchange(heightPoints_, height) != height;
}

}  // namespace hdrlab::ui
