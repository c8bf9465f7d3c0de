// All that the user can ask of the window. The UI and the keys emit these, and app/ carries them
// out.
#pragma once

#include "renderer/course/lesson.hpp"
#include "ui/browser/open_as.hpp"

namespace hdrlab::ui {

struct Edit {
    Overrides changes;
    int gesture = 0;  // The edits of one drag have the same number, and are undone together.
};
// What the latest edit has made necessary. It is undone with that edit, and does not clear the
// redo.
struct FollowUp {
    Overrides changes;
};
struct Undo {};
struct Redo {};
struct ResetAll {};
struct ResetFraming {};
struct ToggleScope {
    Scope scope;
};

// Ready-made comparisons.
enum class Compare { hdrWithSdr, scrgbWithPq, withPresentLook };
struct FlipSides {};

struct OpenLesson {
    LessonPlace place;
};
// With no lesson open, it starts where the user left off.
struct Present {
    bool isOn;
};
struct Answer {
    size_t index;  // Among the step's cases.
};
struct ForgetProgress {};
struct Calibrate {
    bool isPeakAlone = false;  // Only the first of its screens.
};
struct DeclinePeakOffer {};
struct ForgetCalibration {};
struct TurnPage {
    bool backward = false;
};
struct LeaveGuide {};

struct SavePreset {
    std::string path;
    bool mayReplace = false;
};
struct CancelSave {};

// These need nothing but the session's state.
using SessionCommand = std::variant<Edit, FollowUp, Undo, Redo, ResetAll, ResetFraming, ToggleScope,
                                    Compare, FlipSides, OpenLesson, Present, Answer, ForgetProgress,
                                    Calibrate, DeclinePeakOffer, ForgetCalibration, TurnPage,
                                    LeaveGuide, FileToOpen, SavePreset, CancelSave>;

// These need the window, its files or its next frame.
enum class WindowCommand {
    nextImage,
    previousImage,
    screenshot,
    copyCommandLine,
    copyLink,
    copyGlsl,
    copyHlsl,
    saveGlsl,
    saveHlsl,
    saveCube,
    saveImage,
    saveImageAsJpeg
};

struct MoveToMonitor {
    size_t index = 0;  // In SessionView::monitors.
};

// Asks the user for files. Without a use, each is opened for what its name suggests.
struct PickFiles {
    std::optional<OpenAs> use;
};

using Command = std::variant<SessionCommand, WindowCommand, MoveToMonitor, PickFiles>;

}  // namespace hdrlab::ui
