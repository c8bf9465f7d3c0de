#include "app/viewer.hpp"

#include <cmath>
#include <utility>

#include <GLFW/glfw3.h>
#include <fmt/core.h>

#include "app/frame_plan.hpp"
#include "app/output_file.hpp"
#include "app/settings_table.hpp"
#include "renderer/gl/debug.hpp"
#include "renderer/image/write.hpp"
#include "ui/gestures.hpp"
#include "ui/status.hpp"

namespace hdrlab {

Viewer::Viewer(const WindowOptions& options, const Preset& start, Inputs inputs)
    : options_(options),
      settings_(start.settings),
      window_({.size = start.size.value_or(kDefaultSize), .scalesWithDesktop = !start.size}),
      presenter_(window_.makePresenter({.debug = options.glDebug})),
      layer_(window_.handle()),
      panel_(options.panel),
      loader_(std::move(inputs), settings_, Window::wake),
      screenshots_(options.captureFolder, Window::wake),
      rendererName_(gl::rendererName()),
      isSoftware_(gl::isSoftwareRenderer()) {
    gl::requireFit(start.size.value_or(kDefaultSize), "--size");
    requireFit(loader_.inputs());
    for (std::string& note : assumptionsOf(loader_.inputs())) {
        fmt::print(stderr, "hdrlab: {}\n", note);
        // Without the panel, the picture is meant to be seen alone.
        if (options.panel && !options.frames) notices_.inform(std::move(note));
    }
    if (options.fullscreen) toggleFullscreen();
    requestFrames();
}

// ImGui lays a change out in one frame and shows it in the next.
void Viewer::requestFrames() {
    framesOwed_ = 3;
}

bool Viewer::isAnimating() const {
    // On a software renderer the scene stands still while a control is held, so the control is
    // quick.
    return settings_.animate && settings_.image.empty() && !window_.isMinimised() &&
           !(isSoftware_ && ui::Layer::isEditing());
}

void Viewer::advanceTime() {
    const auto now = std::chrono::steady_clock::now();
    if (isAnimating() && lastTick_) {
        // A long frame, such as one that compiles shaders, must not make the scene jump.
        const float step = std::min(std::chrono::duration<float>(now - *lastTick_).count(), 0.25f);
        settings_.timeSeconds = std::fmod(settings_.timeSeconds + step, kSceneLoopSeconds);
    }
    lastTick_ = isAnimating() ? std::optional(now) : std::nullopt;
}

void Viewer::toggleFullscreen() {
    window_.toggleFullscreen(presenter_->abilities().display.connector);
}

void Viewer::onKey(int key) {
    if (key == GLFW_KEY_F11 || (key == GLFW_KEY_ESCAPE && window_.isFullscreen())) {
        toggleFullscreen();
    }
    if (key == GLFW_KEY_F12) captureWanted_ = true;
    if (ui::Layer::isTyping()) return;
    for (const int first : {GLFW_KEY_1, GLFW_KEY_KP_1}) {
        if (key >= first && key < first + 4) settings_.mode = static_cast<Mode>(key - first);
    }
    if (key == GLFW_KEY_H) panel_.toggle();
    if (key == GLFW_KEY_SPACE && !ui::Layer::isNavigating()) settings_.animate = !settings_.animate;
}

void Viewer::onDrop(const std::string& path, glm::vec2 pointer) {
    const Viewport viewport{window_.sizePixels(), panel_.widthPixels(uiScale_)};
    if (settings_.split == Split::wipe && pointer.x > wipePixels(settings_, viewport)) {
        settings_.versusImage = path;
        settings_.versus.clear();
        return;
    }
    settings_.image = path;
    settings_.zoom.reset();
    settings_.panXPixels = settings_.panYPixels = 0;
}

void Viewer::waitForWork() {
    const bool busy = framesOwed_ > 0 || isAnimating() || options_.frames || ui::Layer::isEditing();
    std::optional<double> timeoutSeconds;
    if (busy && !window_.isMinimised()) {
        timeoutSeconds = 0;
    } else if (!loader_.activity().empty()) {
        timeoutSeconds = 0.1;
        framesOwed_ = 1;
    } else if (notices_.anyWillExpire()) {
        timeoutSeconds = 1;
    }
    const Window::Events events = window_.takeEvents(timeoutSeconds);
    for (const int key : events.keys) onKey(key);
    if (!events.dropped.empty()) onDrop(events.dropped.front(), window_.pointerPixels());

    const bool loaded = loader_.update(settings_, notices_);
    const bool saved = screenshots_.update(notices_);
    const bool expired = notices_.expire();
    if (events.any || loaded || saved || expired) requestFrames();
    const bool stale = presenter_->poll(timeoutSeconds != 0.0);
    if (busy || stale) framesOwed_ = std::max(framesOwed_, 1);
}

float Viewer::describe(const Frame& frame, const ModeChoice& choice) {
    // A simulated HDR mode reaches the surface as sRGB.
    const bool hdr = infoOf(choice.mode).hdr;
    Content content{.sdrTransfer = hdr ? SdrTransfer::srgb : settings_.sdrTransfer,
                    .gamut = frame.a.setup.gamut,
                    .peakNits = frame.a.setup.displayPeakNits,
                    .sendsMetadata = settings_.hdrMetadata && infoOf(choice.surface).hdr};
    if (content.sendsMetadata)
        content.levels = meter_.levels(renderer_, frame, !ui::Layer::isPointerDown());
    return presenter_->describe(content);
}

Signal Viewer::capture(Frame frame) {
    // With the panel hidden, a screenshot is the picture alone.
    if (!panel_.isVisible()) frame.ui = nullptr;
    renderer_.draw(frame, *presenter_);
    return withSettings(renderer_.capture(frame, *presenter_), frame);
}

void Viewer::drawFrame(const std::string& screenshot) {
    advanceTime();
    const ModeChoice choice = modeSwitch_.update(settings_, *presenter_, notices_);
    const Abilities& abilities = presenter_->abilities();
    // A slider that moved under the pointer as it was dragged would run away.
    if (!ui::Layer::isEditing()) uiScale_ = settings_.uiScale.value_or(window_.pixelsPerPoint());
    const Viewport viewport{window_.sizePixels(), panel_.widthPixels(uiScale_)};

    Frame frame = planFrame(settings_, loader_.inputs(), choice, viewport);
    const ui::Model model{settingsTable(), settings_, frame,        abilities,
                          choice,          notices_,  rendererName_};
    const gl::Texture* uiLayer = layer_.draw(viewport.size, uiScale_, [&] {
        panel_.draw(model);
        notices_.draw(loader_.activity());
        ui::applyGestures(model);
    });
    if (settings_ != frame.a.settings) {
        frame = planFrame(settings_, loader_.inputs(), choice, viewport);
        requestFrames();
    }
    frame.ui = uiLayer;
    frame.a.setup.pipeline.signalPerNit = describe(frame, choice);

    if (!screenshot.empty()) {
        modeForFile(choice.mode, screenshot, "--screenshot");
        writeSignal(screenshot, capture(frame));
    }
    if (std::exchange(captureWanted_, false)) {
        Frame copy = sdrCopyOf(frame, loader_.inputs(), abilities);
        if (!panel_.isVisible()) copy.ui = nullptr;
        screenshots_.save(capture(frame), withSettings(renderer_.encode(copy), copy));
    }
    renderer_.draw(frame, *presenter_);
    presenter_->present(settings_.vsync);
    trace_.addFrame(model, panel_, notices_, viewport.size, framesOwed_ == 0);
    window_.setTitle("hdrlab: " + ui::statusOf(abilities, choice, settings_.view).headline);
}

void Viewer::run() {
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
        drawFrame(drawn == options_.frames ? options_.screenshot : "");
    }
}

}  // namespace hdrlab
