// The state that outlives the window and its GL context, and the commands that change it. No GL.
#pragma once

#include "app/settings/calibrations.hpp"
#include "app/state/layered_settings.hpp"
#include "ui/commands.hpp"
#include "ui/guide_page.hpp"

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
    // Empty unless a lesson or the calibration is open.
    std::optional<ui::GuidePage> guidePage() const {
        return guide_ ? std::optional(guide_->page) : std::nullopt;
    }
    // The preset that the user is being asked whether to replace. It may be empty.
    const std::string& presetToReplace() const { return presetToReplace_; }

    LayeredSettings settings;

private:
    struct Guide {
        std::optional<size_t> lesson;  // Empty for the calibration.
        ui::GuidePage page;
    };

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

    // session_guides.cpp
    void on(ui::OpenLesson place, const Display& display);
    void on(ui::Calibrate, const Display& display);
    void on(ui::ForgetCalibration, const Display& display);
    void on(ui::TurnPage turn, const Display& display);
    void on(ui::LeaveGuide, const Display& display);
    void showCalibration(size_t screen, const Overrides& values, const DisplayInfo& display);
    void saveCalibration(const Display& display);
    // Returns what undoes and redoes that.
    std::function<void()> storeCalibration(std::optional<DisplayLevels> levels,
                                           const Display& display);

    ui::Notices& notices_;
    Calibrations calibrations_;
    std::optional<Guide> guide_;
    Drag drag_;
    std::string presetToReplace_;
    // The latest of each kind, which the next one replaces.
    std::string historyNotice_;
    std::string calibrationNotice_;
};

}  // namespace hdrlab
