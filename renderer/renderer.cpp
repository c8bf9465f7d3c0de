#include "renderer/renderer.hpp"

#include "renderer/passes/backbuffer.hpp"

namespace hdrlab {

void Renderer::drawOutput(const Frame& frame, const gl::Canvas& backbuffer) {
    output_.draw(source_.texture(frame.settings, frame.setup, frame.viewport), frame.ui,
                 frame.setup, backbuffer);
}

void Renderer::draw(const Frame& frame, Presenter& presenter) {
    const gl::Canvas surface = presenter.canvas(frame.viewport.size);
    if (presenter.mode() == frame.setup.mode) {
        offScreen_.reset();
        return drawOutput(frame, surface);
    }
    const gl::Target& backbuffer = reuse(offScreen_, glFormatOf(frame.setup.mode), surface.size);
    drawOutput(frame, backbuffer.canvas());
    simulatedDisplay_.draw(backbuffer.texture(), frame.ui, frame.setup,
                           frame.settings.view.value_or(View::fitted), {surface, presenter.mode()});
}

Signal Renderer::encode(const Frame& frame) {
    PipelineSetup unscaled = frame.setup;
    unscaled.pipeline.signalPerNit = 1;
    const gl::Target backbuffer(glFormatOf(unscaled.mode), frame.viewport.size);
    drawOutput({frame.settings, unscaled, frame.viewport, frame.ui}, backbuffer.canvas());
    return readSignal(backbuffer.canvas(), unscaled);
}

Signal Renderer::capture(const Frame& frame, Presenter& presenter) {
    if (frame.setup.pipeline.signalPerNit != 1) return encode(frame);
    return readSignal(offScreen_ ? offScreen_->canvas() : presenter.canvas(frame.viewport.size),
                      frame.setup);
}

}  // namespace hdrlab
