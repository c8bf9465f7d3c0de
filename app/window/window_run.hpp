// The window from its launch to its end. It is opened again if the GL context is lost.
#pragma once

#include "app/window/window_loop.hpp"

namespace hdrlab {

class WindowRun {
public:
    // `given` is this run's layer of the settings. A bad file is an error before any window opens.
    WindowRun(WindowOptions options, const Overrides& given, SavedSettings& saved,
              ui::Notices& notices, PatchRun* patches = nullptr);

    bool isFinished() const { return loop_->isFinished(); }

    // Waits for an event for up to `seconds`, and then does as WindowLoop::step() does.
    std::optional<double> step(std::optional<double> seconds);

private:
    void open();

    WindowOptions options_;
    SavedSettings& saved_;
    ui::Notices& notices_;
    PatchRun* patches_;
    Session session_;
    std::unique_ptr<WindowLoop> loop_;
    int resets_ = 0;
    std::chrono::steady_clock::time_point lastReset_;
};

}  // namespace hdrlab
