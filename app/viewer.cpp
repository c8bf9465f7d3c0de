#include "app/viewer.hpp"

#include <cmath>

#include <GLFW/glfw3.h>
#include <fmt/core.h>

#include "app/output_file.hpp"
#include "app/settings_table.hpp"
#include "renderer/gl/debug.hpp"
#include "renderer/image/write.hpp"
#include "ui/gestures.hpp"
#include "ui/status.hpp"

namespace hdrlab {

Viewer::Viewer(const WindowOptions& options, std::shared_ptr<const Picture> picture)
    : options_(options),
      settings_(options.settings),
      window_({.size = options.size.value_or(kDefaultSize), .scalesWithDesktop = !options.size}),
      presenter_(window_.makePresenter({.debug = options.glDebug})),
      layer_(window_.handle()),
      panel_(options.panel),
      loader_(settings_, Window::wake),
      rendererName_(gl::rendererName()),
      isSoftware_(gl::isSoftwareRenderer()) {
    gl::requireFit(options.size.value_or(kDefaultSize), "--size");
    if (picture && !picture->image.assumption.empty() && !options.frames) {
        notices_.inform(fmt::format("{}: {}", settings_.image, picture->image.assumption));
    }
    renderer_.source().show(std::move(picture), settings_.image);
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
    if (ui::Layer::isTyping()) return;
    for (const int first : {GLFW_KEY_1, GLFW_KEY_KP_1}) {
        if (key >= first && key < first + 4) settings_.mode = static_cast<Mode>(key - first);
    }
    if (key == GLFW_KEY_H) panel_.toggle();
    if (key == GLFW_KEY_SPACE && !ui::Layer::isNavigating()) settings_.animate = !settings_.animate;
}

void Viewer::waitForWork() {
    const bool busy = framesOwed_ > 0 || isAnimating() || options_.frames || ui::Layer::isEditing();
    std::optional<double> timeoutSeconds;
    if (busy && !window_.isMinimised()) {
        timeoutSeconds = 0;
    } else if (notices_.anyWillExpire()) {
        timeoutSeconds = 1;
    }
    const Window::Events events = window_.takeEvents(timeoutSeconds);
    for (const int key : events.keys) onKey(key);
    if (!events.dropped.empty()) settings_.image = events.dropped.front();

    const bool loaded = loader_.update(settings_, renderer_.source(), notices_);
    const bool expired = notices_.expire();
    if (events.any || loaded || expired) requestFrames();
    const bool stale = presenter_->poll(timeoutSeconds != 0.0);
    if (busy || stale) framesOwed_ = std::max(framesOwed_, 1);
}

float Viewer::describe(const Frame& frame, const ModeChoice& choice) {
    // A simulated HDR mode reaches the surface as sRGB.
    const bool hdr = infoOf(choice.mode).hdr;
    Content content{.sdrTransfer = hdr ? SdrTransfer::srgb : settings_.sdrTransfer,
                    .gamut = frame.setup.gamut,
                    .peakNits = frame.setup.pipeline.peakNits,
                    .sendsMetadata = settings_.hdrMetadata && infoOf(choice.surface).hdr};
    if (content.sendsMetadata)
        content.levels = meter_.levels(renderer_, frame, !ui::Layer::isPointerDown());
    return presenter_->describe(content);
}

void Viewer::drawFrame(const std::string& screenshot) {
    advanceTime();
    const ModeChoice choice = modeSwitch_.update(settings_, *presenter_, notices_);
    const Picture* picture = renderer_.source().picture();
    const auto setUp = [&] {
        return setUpPipeline(settings_, choice.mode, choice.levels, sourceInfoOf(picture));
    };
    // A slider that moved under the pointer as it was dragged would run away.
    if (!ui::Layer::isEditing()) uiScale_ = settings_.uiScale.value_or(window_.pixelsPerPoint());
    const Viewport viewport{window_.sizePixels(), panel_.widthPixels(uiScale_)};

    PipelineSetup setup = setUp();
    const ui::Model model{settingsTable(), settings_, setup,        presenter_->abilities(),
                          choice,          picture,   rendererName_};
    const Settings before = settings_;
    const gl::Texture* uiLayer = layer_.draw(viewport.size, uiScale_, [&] {
        panel_.draw(model);
        notices_.draw(loader_.activity());
        ui::applyGestures(model, viewport);
    });
    if (settings_ != before) {
        setup = setUp();
        requestFrames();
    }

    setup.pipeline.signalPerNit = describe({settings_, setup, viewport, uiLayer}, choice);
    if (!screenshot.empty()) {
        modeForFile(choice.mode, screenshot, "--screenshot");
        const Frame clean{settings_, setup, viewport, panel_.isVisible() ? uiLayer : nullptr};
        renderer_.draw(clean, *presenter_);
        writeSignal(screenshot, renderer_.capture(clean, *presenter_));
    }
    renderer_.draw({settings_, setup, viewport, uiLayer}, *presenter_);
    presenter_->present(settings_.vsync);
    trace_.addFrame(model, panel_, notices_, viewport.size, framesOwed_ == 0);
    window_.setTitle("hdrlab: " + ui::statusOf(model.abilities, choice, settings_.view).headline);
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
