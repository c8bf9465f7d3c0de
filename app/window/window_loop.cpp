#include "app/window/window_loop.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include <fmt/core.h>

#include "app/cli/output_file.hpp"
#include "app/state/edit_rules.hpp"
#include "renderer/image/write.hpp"
#include "renderer/inspect/gl_debug.hpp"
#include "renderer/support/system.hpp"
#include "renderer/support/terminal.hpp"
#include "ui/panel/status.hpp"

namespace hdrlab {

WindowLoop::WindowLoop(const WindowOptions& options, LoadedFiles files, Session& session,
                       SavedSettings& saved, ui::Notices& notices, PatchRun* patches)
    : options_(options),
      session_(session),
      saved_(saved),
      notices_(notices),
      patches_(patches),
      window_(Window::open({.size = options.size.value_or(kDefaultSize),
                            .scalesWithDesktop = !options.size,
                            .fitsScreen = !options.size && !options.frames,
                            .monitor = options.monitor})),
      swapchain_(window_->makeSwapchain({.debug = options.glDebug, .route = options.route})),
      uiRenderer_(swapchain_, window_.get(), Window::wake),
      // In SDR the panel's main rows would do nothing. Scripts get only what they ask for.
      modeSwitch_({.simulatesPqUntilPicked = options.panel && !options.frames}),
      loader_(std::move(files), settings(), Window::wake),
      saver_(Window::wake),
      isSoftware_(gl::isSoftwareRenderer()),
      maxSide_(gl::maxSide()),
      choice_(chooseMode(swapchain_.capabilities(), settings().mode)) {
    window_->keepKeysFromUi([this](int key) { return pageTurnOf(key) != 0; });
    uiRenderer_.interface.panel.folder = options.captureFolder;
    if (options.glDebug) gl::enableDebugOutput();
    requireFit(options.size.value_or(kDefaultSize), "--size");
    requireFit(loader_.files());
    std::vector<std::string> notes = notesOf(loader_.files(), settings().lutSpace);
    std::ranges::move(driverNotesOf(settings()), std::back_inserter(notes));
    // A mode that works and yet has a remedy is on a worse route, as after a driver's crash.
    if (const ModeSupport& route = swapchain_.capabilities()[swapchain_.mode()];
        route.native && !route.remedy.empty())
        notes.push_back(route.reason + " " + route.remedy);
    for (std::string& note : notes) {
        printNote(note);
        // Without the panel, the picture is meant to be seen alone.
        if (options.panel && !options.frames) notices_.inform(std::move(note));
    }
    if (!options.frames) uiRenderer_.refinement.emplace(isSoftware_);
    uiRenderer_.interface.panel.visible = options.panel;
    window_->start(options.fullscreen, swapchain_.capabilities().display.connector);
    requestFrames();
}

void WindowLoop::applyLaunchFlags() {
    const SettingFlags& flags = options_.flags;
    if (flags.has("mistake") && !flags.has("split") && settings().split == Split::off) {
        Overrides changes = showingMistake(settings().mistake, choice_.mode);
        if (flags.has("mode")) changes.erase(rowOf(&Settings::mode));
        session_.settings.impose(changes);
    }
    if (options_.lesson) execute(ui::OpenLesson{*options_.lesson});
    if (options_.presents && !window_->isTouched()) execute(ui::Present{true});
}

std::optional<double> WindowLoop::step() {
    catchUp();
    if (secondsToNextFrame() == 0.0) {
        try {
            drawFrame();
        } catch (const DisplayLost&) {
            throw;
        } catch (const std::exception&) {
            // Any GL call can fail after a reset of the driver. This then throws ContextLost.
            swapchain_.poll();
            throw;
        }
    }
    const std::optional<double> seconds = secondsToNextFrame();
    busySince_ = seconds == 0.0 ? std::optional(std::chrono::steady_clock::now()) : std::nullopt;
    if (seconds) return seconds;
    if (!loader_.activity().empty()) return 0.1;
    return notices_.anyWillExpire() ? std::optional(1.0) : std::nullopt;
}

// With the user, the other threads and the desktop.
void WindowLoop::catchUp() {
    const Window::Events events = window_->takeEvents();
    onEvents(events);
    updateMeter(events);
    warnIfTooLarge();
    const bool loaded = loader_.update(session_.settings, notices_);
    const bool saved = saver_.update(notices_);
    const bool measured = uiRenderer_.readbacks.collect(options_.frames.has_value());
    const bool expired = notices_.expire();
    if (events.any || loaded || saved || measured || expired) requestFrames();
    if (uiRenderer_.refinement && (events.any || ui::Layer::isEditing()))
        uiRenderer_.refinement->noteInput();
    if (swapchain_.poll() || !loader_.activity().empty()) framesOwed_ = std::max(framesOwed_, 1);
}

std::optional<double> WindowLoop::secondsToNextFrame() const {
    if (window_->isMinimised()) return std::nullopt;
    // A text field that only waits for a key needs no frames.
    const bool isHeld =
        ui::Layer::isEditing() && (!ui::Layer::isTyping() || ui::Layer::isPointerDown());
    if (framesOwed_ > 0 || isAnimating() || isHeld || options_.frames || options_.cycleModes)
        return 0.0;
    if (const std::optional<double> seconds = secondsToMeterChange()) return seconds;
    return secondsToNextSample();
}

std::optional<double> WindowLoop::secondsToNextSample() const {
    return uiRenderer_.refinement ? uiRenderer_.refinement->secondsToNextSample() : std::nullopt;
}

// ImGui lays a change out in one frame and shows it in the next.
void WindowLoop::requestFrames() {
    framesOwed_ = std::max(framesOwed_, 3);
}

bool WindowLoop::isAnimating() const {
    // On a software renderer the scene stands still while a control is held, so the control is
    // quick.
    return settings().animate && followsClock(settings()) &&
           !(isSoftware_ && ui::Layer::isEditing());
}

void WindowLoop::advanceTime() {
    const auto now = std::chrono::steady_clock::now();
    if (isAnimating() && lastTick_) {
        // A long frame, such as one that compiles shaders, must not make the scene jump.
        const float seconds =
            std::min(std::chrono::duration<float>(now - *lastTick_).count(), 0.25f);
        session_.settings.impose(
            {{&Settings::timeSeconds,
              std::fmod(settings().timeSeconds + seconds, kSceneLoopSeconds)}});
    }
    lastTick_ = isAnimating() ? std::optional(now) : std::nullopt;
}

Viewport WindowLoop::viewport() const {
    Viewport area = uiRenderer_.interface.viewport(glm::min(window_->sizePixels(), maxSide_),
                                                   uiScale_, settings());
    area.isBare = isBare();
    return area;
}

float WindowLoop::wantedUiScale() const {
    if (!session_.isPresenting()) return settings().uiScale.value_or(window_->pixelsPerPoint());
    // As on a slide, the text is a share of the screen, which is then 960 by 540 points.
    const glm::vec2 scale = glm::vec2(window_->sizePixels()) / glm::vec2(960, 540);
    return std::clamp(std::min(std::max(scale.x, 1.0f), scale.y), 0.5f, 4.0f);
}

void WindowLoop::warnIfTooLarge() {
    const glm::ivec2 size = window_->sizePixels();
    const bool isTooLarge = std::max(size.x, size.y) > maxSide_;
    if (std::exchange(wasTooLarge_, isTooLarge) || !isTooLarge) return;
    notices_.warn(fmt::format(
        "The window is {}x{}, but this GL draws at most {} pixels a side. The rest stays empty.",
        size.x, size.y, maxSide_));
}

std::string WindowLoop::activity() const {
    if (const std::optional<int> percent = uiRenderer_.warmUp.percent())
        return fmt::format("Compiling the scene's shaders… {}%", *percent);
    const bool isRefiningSlowly = secondsToNextSample() && uiRenderer_.refinement &&
                                  uiRenderer_.refinement->isSlow() && !settings().animate &&
                                  uiRenderer_.interface.panel.visible;
    const std::string reading = loader_.activity();
    return reading.empty() && isRefiningSlowly ? "Refining the picture…" : reading;
}

float WindowLoop::sceneMilliseconds(const Frame& frame) const {
    if (kIsWeb) {
        const auto now = std::chrono::steady_clock::now();
        return timeFromFramePace(
            std::chrono::duration<float, std::milli>(now - busySince_.value_or(now)).count());
    }
    float milliseconds = 0;
    for (const gl::PassTime& pass : uiRenderer_.readbacks.readings().passTimes) {
        // Side B is drawn within the output's time, which may also hold a wait for the display.
        if (pass.name == "Scene" || (frame.b && pass.name == "Output"))
            milliseconds += pass.milliseconds;
    }
    return milliseconds;
}

void WindowLoop::watchSceneTime(const Frame& frame) {
    if (!uiRenderer_.refinement || uiRenderer_.warmUp.percent()) return;
    Refinement& refinement = *uiRenderer_.refinement;
    const bool stepsDown = refinement.noteSceneTime(sceneMilliseconds(frame));
    const bool isSoftwareDraft = isSoftware_ && !settings().quality && showsScene(settings()) &&
                                 isAnimating() && uiRenderer_.interface.panel.visible;
    if (!stepsDown && !isSoftwareDraft) return;
    const std::string advice = fmt::format(
        "{}, so the scene {} while it moves. {} to pause it and get the better picture.",
        isSoftware_ ? "There is no GPU" : "This GPU is too slow for high quality at this size",
        refinement.movingResolution() ? "has fewer pixels" : "is a draft",
        window_->isTouched() ? "Turn Animate off" : "Press Space");
    if (std::exchange(lastAdvice_, advice) != advice) notices_.inform(advice);
}

void WindowLoop::drawFrame() {
    framesOwed_ = std::max(framesOwed_ - 1, 0);
    if (options_.frames) ++framesDrawn_;
    if (options_.cycleModes) {
        const auto next = static_cast<size_t>(settings().mode.value_or(Mode::pq)) + 1;
        session_.settings.impose({{&Settings::mode, kModes[next % kModes.size()]}});
    }
    advanceTime();
    const DisplayCapabilities& capabilities = swapchain_.capabilities();
    choice_ = modeSwitch_.update(session_.settings,
                                 {capabilities, [&] { return swapchain_.mode(); },
                                  [&](Mode mode) { swapchain_.setMode(mode); }},
                                 notices_);
    const bool isCalibrated = session_.applyCalibration(choice_, capabilities.display);
    // By now a mode that fails has been taken back, but a file may yet prove unreadable.
    const auto isLoading = [&] { return filePathsOf(settings()) != loader_.files().paths; };
    if (!ui::Layer::isPointerDown() && !isLoading())
        saved_.update(session_.settings.own(), notices_);

    // A slider that moved under the pointer as it was dragged would run away.
    if (!ui::Layer::isEditing()) uiScale_ = wantedUiScale();
    if (kIsWeb) {
        uiRenderer_.interface.form =
            ui::formOfPage(glm::vec2(window_->sizePixels()) / uiScale_, window_->isTouched());
    }
    uiRenderer_.interface.setLesson(session_.lessonPage());
    const UiRenderer::Scenario scenario{
        .settings = settings(),
        .files = loader_.files(),
        .choice = choice_,
        .notices = notices_,
        .viewport = viewport(),
        .uiScale = uiScale_,
        .session = {session_.calibrationPage(), session_.lessonPage(), session_.progress(),
                    session_.presetToReplace(), session_.settings.canUndo(),
                    session_.settings.canRedo(), isCalibrated, activity(), window_->monitors(),
                    meterView(), session_.offersPeak({capabilities, choice_}, isCalibrated)}};
    bool wasEdited = false;  // The frame's mode and files then lag behind its settings.
    const Frame frame = uiRenderer_.layOut(scenario, [&](const ui::Command& command) {
        execute(command);
        wasEdited = true;
    });

    const bool isHeld = ui::Layer::isPointerDown() || ui::Layer::isAdjusting();
    const Backbuffer surface =
        beginFrame(swapchain_, frame,
                   metadata_.update(uiRenderer_.renderer, frame, swapchain_.mode(), isHeld));
    if (!isHeld && !metadata_.isSettled()) framesOwed_ = std::max(framesOwed_, 1);
    if (framesDrawn_ == options_.frames && !options_.screenshot.empty()) {
        modeForFile(choice_.mode, options_.screenshot, "--screenshot");
        writeSignal(options_.screenshot, capture(asShot(frame), surface));
    }
    executeWithFrame(frame, surface);
    const bool hasNewReadings = uiRenderer_.draw(frame, surface);
    const std::optional<SentPatch> sent = readPatch(frame, surface);
    swapchain_.present(settings().vsync);
    noteMeterFrame(surface, scenario.session.meter.opacity, sent);

    watchSceneTime(frame);
    // A slider that only passes through the answer has not found it.
    if (!isHeld && !wasEdited && !isLoading() && session_.checkGoals(frame.a)) requestFrames();
    if (hasNewReadings || uiRenderer_.needsAnotherFrame() ||
        scenario.session.activity.empty() != activity().empty())
        requestFrames();
    trace_.addFrame(uiRenderer_.model(scenario, frame), surface,
                    framesOwed_ == 0 && !isLoading() && !uiRenderer_.readbacks.isBusy() &&
                        !secondsToNextSample());
    window_->setTitle("hdrlab: " + ui::statusOf(capabilities, choice_, settings().view).headline);
}

}  // namespace hdrlab
