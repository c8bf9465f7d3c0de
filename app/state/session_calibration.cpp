// Each of the calibration's screens is a layer of overrides on top of the user's settings.
#include <fmt/core.h>

#include "app/state/calibration_guide.hpp"
#include "app/state/session.hpp"

namespace hdrlab {

void Session::showCalibration(size_t screen, const Overrides& values, const DisplayInfo& display) {
    calibration_ = calibration::pageOf(screen, display);
    settings.setGuide(calibration::layerOf(screen, values, display));
}

void Session::on(ui::Calibrate calibrate, const Display& display) {
    showCalibration(0, calibration::startingValues(display.capabilities, display.choice),
                    display.capabilities.display);
    if (!calibrate.isPeakAlone || !calibration_) return;
    calibration_->title = "Find the peak";
    calibration_->stepCount = 1;
    on(ui::DeclinePeakOffer(), display);
}

bool Session::offersPeak(const Display& display, bool isCalibrated) const {
    const bool isRealHdr = infoOf(display.choice.mode).hdr && display.choice.support.native;
    return display.capabilities.platform == "web" && isRealHdr && !isCalibrated &&
           !isPeakOfferAnswered_ && !calibration_ && !isPresenting() &&
           (lesson_ || !settings.get().peakNits);
}

void Session::on(ui::DeclinePeakOffer /*command*/, const Display& /*display*/) {
    isPeakOfferAnswered_ = true;
    peakOffer_.write("The offer to find the peak has been answered.\n", notices_);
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
    settings.setGuide({});
    settings.edit(
        calibration::puttingToUse(settings.get(), display.choice.mode, display.capabilities),
        {.preferencesAreForThisRun = true, .swapTheRest = storeCalibration(result, display)});
    on(ui::LeaveGuide(), display);
}

void Session::on(ui::ForgetCalibration /*command*/, const Display& display) {
    settings.edit({}, {.swapTheRest = storeCalibration(std::nullopt, display)});
}

bool Session::applyCalibration(ModeChoice& choice, const DisplayInfo& display) const {
    choice.levels.isBeingCalibrated = calibration_.has_value();
    return !choice.levels.isBeingCalibrated && calibrations_.applyTo(choice, display);
}

void Session::turnCalibrationPage(const ui::CalibrationPage& page, bool backward,
                                  const Display& display) {
    if (backward && page.step == 0) return;
    const size_t step = backward ? page.step - 1 : page.step + 1;
    if (step == page.stepCount) return saveCalibration(display);
    showCalibration(step, calibration::valuesOf(settings.get()), display.capabilities.display);
}

}  // namespace hdrlab
