#include "app/window/window_loop.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include <fmt/core.h>

#include "app/cli/output_file.hpp"
#include "renderer/image/write.hpp"
#include "renderer/inspect/gl_debug.hpp"
#include "renderer/settings/mistakes.hpp"
#include "ui/panel/status.hpp"

namespace hdrlab {

WindowLoop::WindowLoop(const WindowOptions& options, const Preset& start, LoadedFiles files,
                       SavedSettings& saved, ui::Notices& notices)
    : options_(options),
      settings_(start.settings),
      saved_(saved),
      notices_(notices),
      calibrations_(notices),
      window_({.size = start.size.value_or(kDefaultSize), .scalesWithDesktop = !start.size}),
      swapchain_(window_.handle(), {.debug = options.glDebug, .route = options.route}),
      uiRenderer_(swapchain_, window_.handle(), Window::wake),
      loader_(std::move(files), settings_, Window::wake),
      screenshots_(options.captureFolder, Window::wake),
      isSoftware_(gl::isSoftwareRenderer()) {
    window_.keepPageKeysFromUi();
    if (options.glDebug) gl::enableDebugOutput();
    requireFit(start.size.value_or(kDefaultSize), "--size");
    requireFit(loader_.files());
    for (std::string& note : notesOf(loader_.files(), settings_.lutSpace)) {
        fmt::print(stderr, "hdrlab: {}\n", note);
        // Without the panel, the picture is meant to be seen alone.
        if (options.panel && !options.frames) notices_.inform(std::move(note));
    }
    if (options.flags.has("mistake") && settings_.split == Split::off &&
        !options.flags.has("split")) {
        showOffMistake(settings_, options.flags.has("mode")
                                      ? Mode::pq
                                      : chooseMode(swapchain_.capabilities(), settings_.mode).mode);
    }
    if (!options.cycleModes) saved_.update(settings_, notices_);
    if (!options.frames) uiRenderer_.refinement.emplace(isSoftware_);
    uiRenderer_.interface.panel.visible = options.panel;
    if (options.lesson)
        uiRenderer_.interface.openLesson(options.lesson->lesson, options.lesson->step);
    if (options.fullscreen) toggleFullscreen();
    requestFrames();
}

// ImGui lays a change out in one frame and shows it in the next.
void WindowLoop::requestFrames() {
    framesOwed_ = std::max(framesOwed_, 3);
}

bool WindowLoop::isAnimating() const {
    // On a software renderer the scene stands still while a control is held, so the control is
    // quick.
    return settings_.animate && settings_.image.empty() && !isPattern(settings_.scene) &&
           !window_.isMinimised() && !(isSoftware_ && ui::Layer::isEditing());
}

void WindowLoop::advanceTime() {
    const auto now = std::chrono::steady_clock::now();
    if (isAnimating() && lastTick_) {
        // A long frame, such as one that compiles shaders, must not make the scene jump.
        const float step = std::min(std::chrono::duration<float>(now - *lastTick_).count(), 0.25f);
        settings_.timeSeconds = std::fmod(settings_.timeSeconds + step, kSceneLoopSeconds);
    }
    lastTick_ = isAnimating() ? std::optional(now) : std::nullopt;
}

std::optional<double> WindowLoop::secondsToNextPass() const {
    if (!uiRenderer_.refinement || window_.isMinimised()) return std::nullopt;
    return uiRenderer_.refinement->secondsToNextPass();
}

std::string WindowLoop::activity() const {
    const bool isRefiningSlowly = secondsToNextPass() && uiRenderer_.refinement &&
                                  uiRenderer_.refinement->isSlow() && !settings_.animate &&
                                  uiRenderer_.interface.panel.visible;
    const std::string reading = loader_.activity();
    return reading.empty() && isRefiningSlowly ? "Refining the picture…" : reading;
}

void WindowLoop::watchSceneTime(const Frame& frame) {
    float milliseconds = 0;
    for (const gl::PassTime& pass : uiRenderer_.readbacks.readings().passTimes) {
        // Side B is drawn within the output's time, which may also hold a wait for the display.
        if (pass.name == "Scene" || (frame.b && pass.name == "Output"))
            milliseconds += pass.milliseconds;
    }
    if (uiRenderer_.refinement && uiRenderer_.refinement->noteSceneTime(milliseconds)) {
        notices_.inform(
            "This GPU is too slow for high quality at this size, so the scene is a draft while it "
            "moves. Space pauses it.");
    }
}

void WindowLoop::waitForWork() {
    // A text field that only waits for a key needs no frames.
    const bool isHeld =
        ui::Layer::isEditing() && (!ui::Layer::isTyping() || ui::Layer::isPointerDown());
    const bool busy = framesOwed_ > 0 || isAnimating() || options_.frames || isHeld;
    std::optional<double> timeoutSeconds;
    if (busy && !window_.isMinimised()) {
        timeoutSeconds = 0;
    } else if (!loader_.activity().empty()) {
        timeoutSeconds = 0.1;
        framesOwed_ = 1;
    } else if (secondsToNextPass()) {
        timeoutSeconds = secondsToNextPass();
    } else if (notices_.anyWillExpire()) {
        timeoutSeconds = 1;
    }
    const Window::Events events = window_.takeEvents(timeoutSeconds);
    for (const Window::Key& key : events.keys) onKey(key);
    if (events.typedQuestionMark && !ui::Layer::isTyping())
        uiRenderer_.interface.panel.showsKeys ^= true;
    for (const std::string& path : events.dropped) onDrop(path);

    const bool loaded = loader_.update(settings_, notices_);
    const bool saved = screenshots_.update(notices_);
    const bool measured = uiRenderer_.readbacks.collect(options_.frames.has_value());
    const bool expired = notices_.expire();
    if (events.any || loaded || saved || measured || expired) requestFrames();
    // From 1.87, ImGui takes two frames over each key of a burst of typing.
    if (ui::Layer::isTyping())
        framesOwed_ +=
            2 * static_cast<int>(std::ranges::count(events.keys, false, &Window::Key::isRepeat));
    if (uiRenderer_.refinement && (events.any || ui::Layer::isEditing()))
        uiRenderer_.refinement->noteInput();
    const bool stale = swapchain_.poll();
    if (busy || stale || secondsToNextPass() == 0.0) framesOwed_ = std::max(framesOwed_, 1);
}

ModeChoice WindowLoop::switchMode() {
    const Settings asked = settings_;
    ModeChoice choice =
        modeSwitch_.update(settings_,
                           {swapchain_.capabilities(), [&] { return swapchain_.mode(); },
                            [&](Mode mode) { swapchain_.setMode(mode); }},
                           notices_);
    // The next run may well get the mode that this one was refused.
    saved_.overlook(asked, settings_);
    return choice;
}

void WindowLoop::drawFrame(const std::string& screenshot) {
    advanceTime();
    ModeChoice choice = switchMode();
    const DisplayCapabilities& capabilities = swapchain_.capabilities();
    const bool isCalibrated =
        !settings_.calibrating && calibrations_.applyTo(choice, capabilities.display);
    // A slider that moved under the pointer as it was dragged would run away.
    if (!ui::Layer::isEditing()) uiScale_ = settings_.uiScale.value_or(window_.pixelsPerPoint());
    const UiRenderer::Scenario scenario{
        loader_.files(),
        choice,
        uiRenderer_.interface.viewport(window_.sizePixels(), uiScale_, settings_),
        uiScale_,
        isCalibrated,
        activity()};

    const Settings before = settings_;
    const Frame frame = uiRenderer_.layOut(settings_, scenario, notices_);
    const bool isHeld = ui::Layer::isPointerDown() || ui::Layer::isAdjusting();
    const Backbuffer surface =
        beginFrame(swapchain_, frame,
                   metadata_.update(uiRenderer_.renderer, frame, swapchain_.mode(), isHeld));
    if (!isHeld && !metadata_.isSettled()) framesOwed_ = std::max(framesOwed_, 1);
    if (!screenshot.empty()) {
        modeForFile(choice.mode, screenshot, "--screenshot");
        writeSignal(screenshot, capture(frame, surface));
    }
    serve(std::exchange(uiRenderer_.requests, {}), frame, surface, choice);
    if (uiRenderer_.draw(frame, surface) || settings_ != before) requestFrames();
    swapchain_.present(settings_.vsync);
    watchSceneTime(frame);
    if (scenario.activity.empty() != activity().empty()) requestFrames();

    // A file that may yet prove unreadable, or a mode that may yet be refused, is not remembered.
    const bool loading = filePathsOf(settings_) != loader_.files().paths;
    const bool isUntried = loading || settings_.mode != before.mode;
    if (!ui::Layer::isPointerDown() && !isUntried && !options_.cycleModes) {
        saved_.update(userSettings(), notices_);
    }
    trace_.addFrame(
        uiRenderer_.model(settings_, frame, scenario, notices_), surface,
        framesOwed_ == 0 && !loading && !uiRenderer_.readbacks.isBusy() && !secondsToNextPass());
    window_.setTitle("hdrlab: " + ui::statusOf(capabilities, choice, settings_.view).headline);
}

void WindowLoop::run() {
    int drawn = 0;
    while (!window_.shouldClose() && drawn != options_.frames) {
        waitForWork();
        if (framesOwed_ == 0 || window_.isMinimised()) continue;
        --framesOwed_;
        if (options_.frames) ++drawn;
        if (options_.cycleModes) {
            settings_.mode = kModes[(static_cast<size_t>(settings_.mode.value_or(Mode::pq)) + 1) %
                                    kModes.size()];
            requestFrames();
        }
        try {
            drawFrame(drawn == options_.frames ? options_.screenshot : "");
        } catch (const DisplayLost&) {
            throw;
        } catch (const DisplayError&) {
            // Any GL call can fail after a reset of the driver. This then throws ContextLost.
            swapchain_.poll();
            throw;
        }
    }
}

}  // namespace hdrlab
