#include "renderer/renderer.hpp"

#include "renderer/passes/backbuffer.hpp"

namespace hdrlab {

const gl::Texture& Renderer::encodeAlone(const Side& side, const gl::Texture& source, Lane& lane) {
    PipelineSetup unscaled = side.setup;
    unscaled.pipeline.signalPerNit = 1;
    const gl::Target& target = reuse(lane.encoded, glFormatOf(unscaled.mode), source.size());
    output_.draw(source, nullptr, unscaled, target.canvas());
    return target.texture();
}

void Renderer::fillBackbuffer(const Frame& frame, const gl::Canvas& backbuffer) {
    const gl::Texture& source = a_.source.texture(frame.a, frame.viewport);
    if (!frame.b) {
        a_.encoded.reset();
        b_.reset();
        return output_.draw(source, frame.ui, frame.a.setup, backbuffer);
    }

    const gl::Texture& a = encodeAlone(frame.a, source, a_);
    Lane& lane = b_ ? *b_ : b_.emplace();
    SourceStage& sourceB = a_.source.holds(*frame.b, frame.viewport) ? a_.source : lane.source;
    const gl::Texture& b = encodeAlone(*frame.b, sourceB.texture(*frame.b, frame.viewport), lane);
    inspect_.draw(frame, {a, b}, backbuffer);
}

void Renderer::draw(const Frame& frame, Presenter& presenter) {
    const PipelineSetup& setup = frame.a.setup;
    const gl::Canvas surface = presenter.canvas(frame.viewport.size);
    if (presenter.mode() == setup.mode) {
        offScreen_.reset();
        return fillBackbuffer(frame, surface);
    }
    const gl::Target& backbuffer = reuse(offScreen_, glFormatOf(setup.mode), surface.size);
    fillBackbuffer(frame, backbuffer.canvas());
    simulatedDisplay_.draw(backbuffer.texture(), frame.ui, setup,
                           frame.a.settings.view.value_or(View::fitted),
                           {surface, presenter.mode()});
}

Signal Renderer::encode(Frame frame) {
    frame.a.setup.pipeline.signalPerNit = 1;
    const gl::Target backbuffer(glFormatOf(frame.a.setup.mode), frame.viewport.size);
    fillBackbuffer(frame, backbuffer.canvas());
    return readSignal(backbuffer.canvas(), frame.a.setup);
}

Signal Renderer::capture(const Frame& frame, Presenter& presenter) {
    if (frame.a.setup.pipeline.signalPerNit != 1) return encode(frame);
    return readSignal(offScreen_ ? offScreen_->canvas() : presenter.canvas(frame.viewport.size),
                      frame.a.setup);
}

}  // namespace hdrlab
