// The state that outlives the window and its GL context, and the commands that change it. No GL.
#pragma once

#include <random>

#include "app/settings/calibrations.hpp"
#include "app/settings/saved_progress.hpp"
#include "app/state/layered_settings.hpp"
#include "ui/calibration_page.hpp"
#include "ui/commands.hpp"

namespace hdrlab {

class Session {
public:
    // What the window is on, and the mode that it is in.
    struct Display {
        const DisplayCapabilities& capabilities;
        const ModeChoice& choice;
    };

    Session(LayeredSettings start, ui::Notices& notices);

    void execute(const ui::SessionCommand& command, const Display& display);

    // Puts this monitor's calibration into the choice's levels. False if none is in use.
    bool applyCalibration(ModeChoice& choice, const DisplayInfo& display) const;
    // Whether to offer the calibration's first screen: in a browser's real HDR, until it is
    // answered.
    bool offersPeak(const Display& display, bool isCalibrated) const;

    const std::optional<ui::CalibrationPage>& calibrationPage() const { return calibration_; }
    // A calibration that a lesson started hides that lesson until it is over.
    std::optional<ui::LessonPage> lessonPage() const {
        return calibration_ ? std::nullopt : lesson_;
    }
    bool isPresenting() const { return lesson_ && lesson_->isPresenting; }
    const ui::Progress& progress() const { return progress_.get(); }
    // Judges the lesson's task by this picture. True if that changed the page.
    bool checkGoals(const Side& side);
    // The preset that the user is being asked whether to replace. It may be empty.
    const std::string& presetToReplace() const { return presetToReplace_; }

    LayeredSettings settings;

private:
    // The gesture that is under way.
    struct Drag {
        int gesture = 0;
        Settings start;
        Overrides asked;
        Overrides startValues;  // Of all that it has changed.
    };

    // session.cpp
    void on(const ui::Edit& edit, const Display& display);
    void on(const ui::FollowUp& followUp, const Display& display);
    void on(ui::Undo, const Display& display);
    void on(ui::Redo, const Display& display);
    void on(ui::ResetAll, const Display& display);
    void on(ui::ResetFraming, const Display& display);
    void on(ui::ToggleScope toggle, const Display& display);
    void on(ui::Compare comparison, const Display& display);
    void on(ui::FlipSides, const Display& display);
    void on(const ui::FileToOpen& file, const Display& display);
    void on(const ui::SavePreset& save, const Display& display);
    void on(ui::CancelSave, const Display& display);
    void loadPresetFile(const std::string& nameOrPath);
    void sayWhatChanged(std::string_view verb, const Overrides& changes);

    // session_lessons.cpp
    void on(const ui::OpenLesson& open, const Display& display);
    void on(ui::Present present, const Display& display);
    void on(ui::Answer answer, const Display& display);
    void on(ui::ForgetProgress, const Display& display);
    void on(ui::TurnPage turn, const Display& display);
    void on(ui::LeaveGuide, const Display& display);

    // session_calibration.cpp
    void on(ui::Calibrate calibrate, const Display& display);
    void on(ui::DeclinePeakOffer, const Display& display);
    void on(ui::ForgetCalibration, const Display& display);
    void turnCalibrationPage(const ui::CalibrationPage& page, bool backward,
                             const Display& display);
    void showCalibration(size_t screen, const Overrides& values, const DisplayInfo& display);
    void saveCalibration(const Display& display);
    // Returns what undoes and redoes that.
    std::function<void()> storeCalibration(std::optional<DisplayLevels> levels,
                                           const Display& display);

    ui::Notices& notices_;
    Calibrations calibrations_;
    std::optional<ui::CalibrationPage> calibration_;
    ConfigFile peakOffer_{"peak-offer.txt"};  // It exists once the offer has been answered.
    bool isPeakOfferAnswered_ = false;
    SavedProgress progress_;
    std::optional<ui::LessonPage> lesson_;
    std::minstd_rand random_{std::random_device()()};
    Drag drag_;
    std::string presetToReplace_;
    // The latest of each kind, which the next one replaces.
    std::string historyNotice_;
    std::string calibrationNotice_;
};

}  // namespace hdrlab
