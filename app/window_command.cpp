#include "app/output_file.hpp"
#include "app/viewer.hpp"

namespace hdrlab {

int run(const WindowOptions& options) {
    WindowOptions plan = options;
    if (!plan.screenshot.empty()) {
        // Only scRGB can be saved as EXR. Any mode that auto may pick can be saved as PNG.
        const Mode mode = modeForFile(plan.settings.mode, plan.screenshot, "--screenshot");
        if (mode == Mode::scrgb) plan.settings.mode = mode;
        plan.frames = plan.frames.value_or(3);
    }
    // A bad file is an error before any window opens.
    std::shared_ptr<const Picture> picture = openPicture(plan.settings);
    Viewer(plan, std::move(picture)).run();
    return kExitDone;
}

}  // namespace hdrlab
