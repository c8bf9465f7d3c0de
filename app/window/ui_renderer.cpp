#include "app/window/ui_renderer.hpp"

#include <utility>

#include "app/settings/frame_plan.hpp"
#include "app/settings/lessons.hpp"
#include "app/settings/preset.hpp"
#include "renderer/inspect/gl_debug.hpp"
#include "renderer/support/system.hpp"

namespace hdrlab {

UiRenderer::UiRenderer(Swapchain& swapchain, ui::Input* input, const std::function<void()>& wake)
    : readbacks(wake),
      swapchain_(swapchain),
      layer_(input),
      library_{lessons(), shippedPresetNames(), shippedLookNames()},
      rendererName_(gl::rendererName()) {}

ui::Model UiRenderer::model(const Scenario& scenario, const Frame& frame) {
    return {library_,
            scenario.settings,
            frame,
            swapchain_.capabilities(),
            scenario.choice,
            readbacks.readings(),
            scenario.session,
            rendererName_,
            scenario.uiScale,
            scenario.notices,
            controls_,
            commands_};
}

Frame UiRenderer::layOut(const Scenario& scenario,
                         const std::function<void(const ui::Command&)>& execute) {
    const auto plan = [&] {
        return planFrame(scenario.settings, scenario.files, scenario.choice, scenario.viewport);
    };
    Frame frame = plan();
    if (refinement) refinement->applyTo(frame);
    marks_.clear();
    // A stand-in for the scene has no light to read.
    if (scenario.session.lesson && !warmUp.percent())
        marks_ = scenario.session.lesson->step().marks;
    const auto widgets = [&] {
        controls_.isInputQueued = layer_.hasQueuedInput();
        interface.draw(model(scenario, frame));
        for (const ui::Command& command : std::exchange(commands_, {})) {
            if (execute) execute(command);
        }
        frame = plan();
        interface.drawPixelValues(model(scenario, frame));
    };
    const gl::Texture* layer = nullptr;
    renderer.timer().time("UI", [&] {
        layer = layer_.draw(scenario.viewport.size, scenario.uiScale, widgets,
                            scenario.session.meter.opacity, interface.form);
    });
    if (refinement) {
        const auto prepare = [&](Quality quality) { return renderer.prepareScene(frame, quality); };
        // A stand-in gains no samples.
        if (warmUp.percent()) refinement->restart();
        refinement->advance(frame, [&] { return prepare(Quality::high) == 0; });
        refinement->applyTo(frame);
        warmUp.advance(frame, prepare);
    }
    renderer.timer().enable(controls_.showsPassTimes ||
                            (!kIsWeb && refinement && refinement->needsTimes()));
    frame.ui = layer;
    frame.clearColumns = ui::Layer::clearColumns();
    return frame;
}

bool UiRenderer::draw(const Frame& frame, const Backbuffer& surface) {
    renderer.draw(frame, surface);
    const bool hasNewValues = readbacks.measure(frame, renderer, surface);
    return readbacks.measureMarks(frame, renderer, marks_) || hasNewValues;
}

bool UiRenderer::draw(const Frame& frame) {
    return draw(frame, beginFrame(swapchain_, frame));
}

Frame UiRenderer::settle(const Scenario& scenario) {
    draw(layOut(scenario));
    readbacks.collect(true);
    // ImGui sizes a window in one frame, and shows it in the next.
    layOut(scenario);
    layOut(scenario);
    Frame frame = layOut(scenario);
    draw(frame);
    return frame;
}

}  // namespace hdrlab
