// A lesson's step is a layer of overrides on top of the user's settings, so nothing needs restoring
// after it.
#include <utility>

#include "app/settings/lessons.hpp"
#include "app/state/session.hpp"

namespace hdrlab {

void Session::on(const ui::OpenLesson& open, const Display& display) {
    const LessonStep& step = open.place.step();
    ui::LessonPage page{.place = open.place,
                        .isPresenting = isPresenting(),
                        .goalsMet = std::vector<bool>(step.goals.size())};
    if (const auto next = neighbourOf(open.place, false); next && open.place.isLast())
        page.nextTitle = next->lesson->title;
    Overrides layer = layerOfStep(step, display.capabilities.display.hdr);
    if (!step.cases.empty()) {
        // Asked for again, it is another one.
        const bool isAgain = lesson_ && lesson_->place == open.place;
        const size_t count = step.cases.size();
        const size_t pick = random_() % (isAgain ? count - 1 : count);
        page.hiddenCase = isAgain ? (lesson_->hiddenCase + 1 + pick) % count : pick;
        layer = layer + step.cases[page.hiddenCase].settings;
    }
    calibration_.reset();
    lesson_ = std::move(page);
    settings.setGuide(std::move(layer));
}

void Session::on(ui::TurnPage turn, const Display& display) {
    if (calibration_) return turnCalibrationPage(*calibration_, turn.backward, display);
    if (!lesson_) return;
    if (const std::optional<LessonPlace> place = neighbourOf(lesson_->place, turn.backward)) {
        on(ui::OpenLesson{*place}, display);
        return progress_.note(*place, false);
    }
    if (turn.backward) return;
    // One click too many must not put the panel up in front of a class.
    if (isPresenting()) return notices_.inform("That was the last step. Esc stops presenting.");
    on(ui::LeaveGuide(), display);
}

void Session::on(ui::LeaveGuide /*command*/, const Display& display) {
    if (calibration_ && lesson_) return on(ui::OpenLesson{lesson_->place}, display);
    if (lesson_) progress_.note(lesson_->place, false);
    calibration_.reset();
    lesson_.reset();
    settings.setGuide({});
}

void Session::on(ui::Present present, const Display& display) {
    if (present.isOn && !lesson_ && !calibration_)
        on(ui::OpenLesson{progress().place.value_or(LessonPlace{lessons().front()})}, display);
    if (lesson_) lesson_->isPresenting = present.isOn;
}

void Session::on(ui::Answer answer, const Display& /*display*/) {
    if (!lesson_) return;
    lesson_->guess = answer.index;
    if (lesson_->isSolved()) progress_.note(lesson_->place, true);
}

void Session::on(ui::ForgetProgress /*command*/, const Display& /*display*/) {
    auto swap = [this, other = ui::Progress()]() mutable { other = progress_.exchange(other); };
    swap();
    settings.edit({}, {.swapTheRest = swap});
}

bool Session::checkGoals(const Side& side) {
    if (!lesson_ || calibration_) return false;
    std::vector<bool> met;
    for (const LessonStep::Goal& goal : lesson_->step().goals) met.push_back(isMet(goal, side));
    if (std::exchange(lesson_->goalsMet, met) == met) return false;
    if (lesson_->isSolved()) progress_.note(lesson_->place, true);
    return true;
}

}  // namespace hdrlab
