#include <fmt/core.h>

#include "app/cli/output_file.hpp"
#include "app/window/window_loop.hpp"
#include "renderer/support/system.hpp"

namespace hdrlab {

int run(const WindowOptions& options) {
    const bool isWatched = !options.frames && options.screenshot.empty();
    if (isWatched) becomeWindowProgram();
    WindowOptions plan = options;
    ui::Notices notices;
    SavedSettings saved(notices);
    Preset start = options.flags.resolve(saved.remembered());
    // In SDR the panel's main rows would do nothing. Scripts, flags and presets get what they name.
    start.settings.prefersHdr = isWatched && options.panel && !saved.hasMode() &&
                                !options.flags.has("mode") && !options.flags.preset;
    if (options.size) start.size = options.size;
    if (!plan.screenshot.empty()) {
        // A remembered mode must not make the file name wrong.
        if (!options.flags.preset && !options.flags.has("mode")) start.settings.mode.reset();
        adaptPresetMode(start.settings, options.flags, plan.screenshot);
        // Only scRGB can be saved as EXR. Any mode that auto may pick can be saved as PNG.
        const Mode mode = modeForFile(start.settings.mode, plan.screenshot, "--screenshot");
        if (mode == Mode::scrgb) start.settings.mode = mode;
        plan.frames = plan.frames.value_or(4);
    }
    // The picture itself may be what makes the driver reset.
    constexpr int kMostResets = 3;
    for (int resets = 0;; ++resets) {
        // A bad file is an error before any window opens.
        WindowLoop loop(plan, start, loadFiles(filePathsOf(start.settings)), saved, notices);
        try {
            loop.run();
            return kExitDone;
        } catch (const ContextLost&) {
            if (resets == kMostResets) throw;
            start.settings = loop.userSettings();
            plan.lesson.reset();
            notices.warn("The graphics driver was reset, so the window was opened again.");
        } catch (const DisplayLost&) {
            throw;
        } catch (const DisplayError& error) {
            // High quality needs more memory than a draft, and more of the driver's compiler. It
            // may be remembered, so to exit here could fail every later launch too.
            const Settings asked = loop.userSettings();
            if (!loop.isTryingHigh() || asked.quality == Quality::draft) throw;
            start.settings = asked;
            start.settings.quality = Quality::draft;
            saved.overlook(asked, start.settings);
            notices.warn(
                fmt::format("High quality failed, so the scene is a draft: {}", error.what()));
        }
    }
}

}  // namespace hdrlab
