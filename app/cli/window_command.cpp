#include "app/cli/output_file.hpp"
#include "app/window/window_loop.hpp"
#include "renderer/support/system.hpp"

namespace hdrlab {

int run(const WindowOptions& options) {
    leaveOwnConsole();
    WindowOptions plan = options;
    ui::Notices notices;
    SavedSettings saved(notices);
    Preset start = options.flags.resolve(saved.remembered());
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
    // A bad file is an error before any window opens.
    WindowLoop(plan, start, loadFiles(filePathsOf(start.settings)), saved, notices).run();
    return kExitDone;
}

}  // namespace hdrlab
