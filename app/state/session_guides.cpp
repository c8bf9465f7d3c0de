// A guide is a layer of overrides on top of the user's settings, so nothing needs restoring after
// it.
#include <fmt/core.h>

#include "app/settings/lessons.hpp"
#include "app/state/calibration_guide.hpp"
#include "app/state/session.hpp"

namespace hdrlab {

void Session::on(ui::OpenLesson place, const Display& display) {
    const Lesson& lesson = lessons()[place.lesson];
    const Lesson::Step& step = lesson.steps[place.step];
    guide_ = {place.lesson,
              {.title = fmt::format("{}. {}", place.lesson + 1, lesson.title),
               .text = step.text,
               .step = place.step,
               .stepCount = lesson.steps.size(),
               .finishLabel = &lesson == &lessons().back() ? "Finish" : "Next lesson",
               .pointsAt = step.control}};
    settings.setGuide(layerOfStep(step, display.capabilities.display.hdr));
}

void Session::showCalibration(size_t screen, const Overrides& values, const DisplayInfo& display) {
    guide_ = {std::nullopt, calibration::pageOf(screen, display)};
    settings.setGuide(calibration::layerOf(screen, values, display));
}

void Session::on(ui::Calibrate /*command*/, const Display& display) {
    showCalibration(0, calibration::startingValues(display.capabilities, display.choice),
                    display.capabilities.display);
}

std::function<void()> Session::storeCalibration(std::optional<DisplayLevels> levels,
                                                const Display& display) {
    std::optional<Calibration> next = levels;
    if (next) next->reportedPeakNits = movingPeakOf(display.choice, display.capabilities.display);
    auto swap = [this, next, choice = display.choice,
                 monitor = display.capabilities.display]() mutable {
        notices_.withdraw(calibrationNotice_);
        calibrationNotice_ =
            next ? fmt::format(
                       "The calibration is now: peak {:.0f} nits, paper white "
                       "{:.0f} nits, gamma {:.2f}.",
                       next->levels.peakNits, next->levels.paperWhiteNits, next->levels.gamma)
                 : "This monitor now has no calibration.";
        notices_.inform(calibrationNotice_);
        next = calibrations_.store(next, choice, monitor, notices_);
    };
    swap();
    return swap;
}

void Session::saveCalibration(const Display& display) {
    const DisplayLevels result = calibration::resultOf(settings.get(), display.choice.levels);
    on(ui::LeaveGuide(), display);
    settings.edit(
        calibration::puttingToUse(settings.get(), display.choice.mode, display.capabilities),
        {.preferencesAreForThisRun = true, .swapTheRest = storeCalibration(result, display)});
}

void Session::on(ui::ForgetCalibration /*command*/, const Display& display) {
    settings.edit({}, {.swapTheRest = storeCalibration(std::nullopt, display)});
}

bool Session::applyCalibration(ModeChoice& choice, const DisplayInfo& display) const {
    choice.levels.isBeingCalibrated = guide_ && !guide_->lesson;
    return !choice.levels.isBeingCalibrated && calibrations_.applyTo(choice, display);
}

void Session::on(ui::TurnPage turn, const Display& display) {
    if (!guide_ || (turn.backward && guide_->page.step == 0)) return;
    const size_t step = turn.backward ? guide_->page.step - 1 : guide_->page.step + 1;
    const bool isPastEnd = step == guide_->page.stepCount;
    const std::optional<size_t> lesson = guide_->lesson;
    if (!lesson) {
        if (isPastEnd) return saveCalibration(display);
        return showCalibration(step, calibration::valuesOf(settings.get()),
                               display.capabilities.display);
    }
    if (!isPastEnd) return on(ui::OpenLesson{*lesson, step}, display);
    if (*lesson + 1 < lessons().size()) return on(ui::OpenLesson{*lesson + 1}, display);
    on(ui::LeaveGuide(), display);
}

void Session::on(ui::LeaveGuide /*command*/, const Display& /*display*/) {
    guide_.reset();
    settings.setGuide({});
}

}  // namespace hdrlab
