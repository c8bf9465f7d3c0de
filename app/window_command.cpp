#include "app/output_file.hpp"
#include "app/viewer.hpp"

namespace hdrlab {

int run(const WindowOptions& options) {
    WindowOptions plan = options;
    Preset start = options.flags.resolve();
    if (options.size) start.size = options.size;
    if (!plan.screenshot.empty()) {
        adaptPresetMode(start.settings, options.flags, plan.screenshot);
        // Only scRGB can be saved as EXR. Any mode that auto may pick can be saved as PNG.
        const Mode mode = modeForFile(start.settings.mode, plan.screenshot, "--screenshot");
        if (mode == Mode::scrgb) start.settings.mode = mode;
        plan.frames = plan.frames.value_or(3);
    }
    // A bad file is an error before any window opens.
    Viewer(plan, start, loadInputs(inputPathsOf(start.settings))).run();
    return kExitDone;
}

}  // namespace hdrlab
