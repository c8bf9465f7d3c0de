#include "app/window/ui_renderer.hpp"

#include "app/settings/frame_plan.hpp"
#include "app/settings/lessons.hpp"
#include "app/settings/preset.hpp"
#include "renderer/inspect/gl_debug.hpp"
#include "renderer/settings/table.hpp"

namespace hdrlab {

UiRenderer::UiRenderer(Swapchain& swapchain, GLFWwindow* window, const std::function<void()>& wake)
    : readbacks(wake),
      swapchain_(swapchain),
      layer_(window),
      library_{settingsTable(), lessons(), shippedPresetNames(), shippedLookNames()},
      rendererName_(gl::rendererName()) {}

ui::Model UiRenderer::model(Settings& settings, const Frame& frame, const Scenario& scenario,
                            ui::Notices& notices) {
    return {library_,        settings,
            frame,           swapchain_.capabilities(),
            scenario.choice, readbacks.readings(),
            rendererName_,   scenario.isCalibrated,
            notices,         requests,
            controls_};
}

Frame UiRenderer::layOut(Settings& settings, const Scenario& scenario, ui::Notices& notices) {
    const auto plan = [&] {
        return planFrame(settings, scenario.files, scenario.choice, scenario.viewport);
    };
    Frame before = plan();
    if (refinement) refinement->applyTo(before);
    const gl::Texture* layer = nullptr;
    requests.timePasses = false;
    renderer.timer().time("UI", [&] {
        layer = layer_.draw(scenario.viewport.size, scenario.uiScale, [&] {
            interface.draw(model(settings, before, scenario, notices), plan, scenario.activity);
        });
    });
    requests.redraw |= layer_.lacksLetters();
    Frame frame = plan();
    if (refinement) {
        refinement->advance(frame, [&] { return renderer.prepareHighQuality(frame); });
        refinement->applyTo(frame);
    }
    renderer.timer().enable(requests.timePasses || (refinement && refinement->needsTimes()));
    frame.ui = layer;
    frame.clearColumns = ui::Layer::clearColumns();
    return frame;
}

bool UiRenderer::draw(const Frame& frame, const Backbuffer& surface) {
    renderer.draw(frame, surface);
    return readbacks.measure(frame, renderer, surface);
}

bool UiRenderer::draw(const Frame& frame) {
    return draw(frame, beginFrame(swapchain_, frame));
}

Frame UiRenderer::settle(Settings& settings, const Scenario& scenario, ui::Notices& notices) {
    draw(layOut(settings, scenario, notices));
    readbacks.collect(true);
    // ImGui sizes a window in one frame, and shows it in the next.
    layOut(settings, scenario, notices);
    layOut(settings, scenario, notices);
    Frame frame = layOut(settings, scenario, notices);
    draw(frame);
    return frame;
}

}  // namespace hdrlab
