#include "renderer/renderer.hpp"

#include "renderer/passes/backbuffer.hpp"

namespace hdrlab {

const gl::Target& Renderer::encodeOffScreen(const Frame& frame) {
    const gl::Texture& source = source_.texture(frame.settings, frame.setup, frame.viewport);
    const gl::Target& target = reuse(offScreen_, glFormatOf(frame.setup.mode), frame.viewport.size);
    output_.draw(source, frame.ui, frame.setup, target.canvas());
    return target;
}

void Renderer::draw(const Frame& frame, Presenter& presenter) {
    const gl::Canvas surface = presenter.canvas(frame.viewport.size);
    if (presenter.mode() != frame.setup.mode) {
        simulatedDisplay_.draw(encodeOffScreen(frame).texture(), frame.ui, frame.setup,
                               frame.settings.view, {surface, presenter.mode()});
        return;
    }
    offScreen_.reset();
    output_.draw(source_.texture(frame.settings, frame.setup, frame.viewport), frame.ui,
                 frame.setup, surface);
}

Signal Renderer::capture(const Frame& frame, Presenter& presenter) {
    return readSignal(offScreen_ ? offScreen_->canvas() : presenter.canvas(frame.viewport.size),
                      frame.setup);
}

}  // namespace hdrlab
