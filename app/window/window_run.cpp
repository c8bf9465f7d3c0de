#include "app/window/window_run.hpp"

#include <utility>

#include <fmt/core.h>

#include "renderer/support/system.hpp"

namespace hdrlab {

WindowRun::WindowRun(WindowOptions options, const Overrides& given, SavedSettings& saved,
                     ui::Notices& notices, PatchRun* patches)
    : options_(std::move(options)),
      saved_(saved),
      notices_(notices),
      patches_(patches),
      session_(LayeredSettings(saved.remembered(), given), notices) {
    open();
    loop_->applyLaunchFlags();
}

void WindowRun::open() {
    loop_.reset();
    loop_ = std::make_unique<WindowLoop>(options_, loadFiles(filePathsOf(session_.settings.get())),
                                         session_, saved_, notices_, patches_);
}

std::optional<double> WindowRun::step(std::optional<double> seconds) {
    // High quality needs more memory than a draft, and more of the driver's compiler. It may be
    // remembered, so to give up could fail every later launch too.
    const auto fallsBackToDraft = [&](std::string_view cause) {
        if (!loop_->isTryingHigh() || session_.settings.get().quality == Quality::draft)
            return false;
        session_.settings.refuse({{&Settings::quality, Quality::draft}});
        notices_.warn(fmt::format("High quality failed, so the scene is a draft: {}", cause));
        return true;
    };
    try {
        // A step follows every wait. GLFW reports a lost compositor as a wish to close, and only
        // the step finds the cause.
        loop_->waitForEvents(seconds);
        return loop_->step();
    } catch (const ContextLost& error) {
        // The picture itself may be what makes the driver reset.
        constexpr int kMostResets = 3;
        // A phone often takes the context of a page that is in the background.
        const auto now = std::chrono::steady_clock::now();
        if (kIsWeb && now - std::exchange(lastReset_, now) > std::chrono::minutes(1)) resets_ = 0;
        if (++resets_ > kMostResets) throw;
        notices_.warn("The graphics driver was reset, so the window was opened again.");
        if (kIsWeb && resets_ > 1) fallsBackToDraft(error.what());
    } catch (const DisplayLost&) {
        throw;
    } catch (const DisplayError& error) {
        if (!fallsBackToDraft(error.what())) throw;
    }
    open();
    return 0;
}

}  // namespace hdrlab
