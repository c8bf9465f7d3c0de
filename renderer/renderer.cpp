#include "renderer/renderer.hpp"

#include <glm/common.hpp>

#include "renderer/inspect/read_signal.hpp"
#include "renderer/source/patterns/hud.hpp"

namespace hdrlab {

void Renderer::drawOutput(const Side& side, const gl::Texture& source, const gl::Texture* ui,
                          const gl::Canvas& canvas) {
    const Layers layers{ui, luts_.textureOf(side.setup.lut)};
    if (MistakePass::isNeeded(side.settings)) return mistakes_.draw(source, layers, side, canvas);
    output_.draw(source, layers, side.setup, canvas);
}

const gl::Texture& Renderer::encodeAlone(Side side, const Viewport& viewport, SourceStage& source,
                                         Lane& lane) {
    glsl::Pipeline& p = side.setup.pipeline;
    p.signalPerNit = 1;
    if (side.settings.mistake == Mistake::uiAtPeak) p.uiNits = side.setup.displayPeakNits;
    if (side.settings.hud && (!hud_ || hud_->first != viewport))
        hud_.emplace(viewport, drawHud(viewport));

    const gl::Texture& light = source.texture(side, viewport);
    const gl::Target& target = reuse(lane.encoded, glFormatOf(side.setup.mode), viewport.size);
    drawOutput(side, light, side.settings.hud && hud_ ? &hud_->second : nullptr, target.canvas());
    return target.texture();
}

void Renderer::drawPlain(const Frame& frame, const gl::Canvas& backbuffer) {
    const gl::Texture& source = a_.source.texture(frame.a, frame.viewport);
    const glm::ivec2 size = backbuffer.size;
    const glm::ivec2 clear = frame.ui != nullptr ? frame.clearColumns : glm::ivec2(0, size.x);
    const auto drawColumns = [&](int from, int to, const gl::Texture* ui) {
        if (to <= from) return;
        glScissor(from, 0, to - from, size.y);
        drawOutput(frame.a, source, ui, backbuffer);
    };
    glEnable(GL_SCISSOR_TEST);
    drawColumns(0, clear.x, frame.ui);
    drawColumns(clear.x, clear.y, nullptr);
    drawColumns(clear.y, size.x, frame.ui);
    glDisable(GL_SCISSOR_TEST);
}

void Renderer::fillBackbuffer(const Frame& frame, const gl::Canvas& backbuffer) {
    const Viewport& viewport = frame.viewport;
    const Settings& settings = frame.a.settings;
    if (!frame.b) b_.reset();
    // The plain case is one pass. In the others the panel is added afterwards, so that it stays
    // right.
    if (!frame.b && !settings.hud && settings.overlay == Overlay::off &&
        !MistakePass::isNeeded(settings)) {
        a_.encoded.reset();
        hud_.reset();
        return drawPlain(frame, backbuffer);
    }

    const gl::Texture& a = encodeAlone(frame.a, viewport, a_.source, a_);
    const gl::Texture* b = &a;
    if (frame.b) {
        Lane& lane = b_ ? *b_ : b_.emplace();
        b = &encodeAlone(*frame.b, viewport,
                         a_.source.holds(*frame.b, viewport) ? a_.source : lane.source, lane);
    }
    inspect_.draw(frame, {a, *b, a_.source.texture(frame.a, viewport)}, backbuffer);
}

void Renderer::draw(const Frame& frame, Presenter& presenter) {
    const PipelineSetup& setup = frame.a.setup;
    const gl::Canvas surface = presenter.canvas(frame.viewport.size);
    a_.source.texture(frame.a, frame.viewport, &timer_);
    if (presenter.mode() == setup.mode) {
        offScreen_.reset();
        return timer_.time("Output", [&] { fillBackbuffer(frame, surface); });
    }
    const gl::Target& backbuffer = reuse(offScreen_, glFormatOf(setup.mode), surface.size);
    timer_.time("Output", [&] { fillBackbuffer(frame, backbuffer.canvas()); });
    timer_.time("Simulation", [&] {
        simulatedDisplay_.draw(backbuffer.texture(), frame.ui, setup,
                               frame.a.settings.view.value_or(View::fitted),
                               {surface, presenter.mode(), frame.a.settings.dither});
    });
}

Signal Renderer::encode(Frame frame) {
    frame.a.setup.pipeline.signalPerNit = 1;
    const gl::Target backbuffer(glFormatOf(frame.a.setup.mode), frame.viewport.size);
    fillBackbuffer(frame, backbuffer.canvas());
    return readSignal(backbuffer.canvas(), frame.a.setup);
}

gl::Canvas Renderer::backbufferOf(const Frame& frame, Presenter& presenter) {
    return offScreen_ ? offScreen_->canvas() : presenter.canvas(frame.viewport.size);
}

Signal Renderer::capture(const Frame& frame, Presenter& presenter) {
    if (frame.a.setup.pipeline.signalPerNit != 1) return encode(frame);
    return readSignal(backbufferOf(frame, presenter), frame.a.setup);
}

Renderer::PixelValues Renderer::readPixel(const Frame& frame, Presenter& presenter,
                                          glm::ivec2 pixel) {
    pixel.y = frame.viewport.size.y - 1 - pixel.y;
    const Mode mode = frame.a.setup.mode;
    const glm::vec3 source = gl::readTexel(a_.source.texture(frame.a, frame.viewport), pixel);
    const glm::vec3 value = backbufferOf(frame, presenter).read(pixel);
    return {source,
            mode == Mode::scrgb ? value : glm::round(value * static_cast<float>(maxCodeOf(mode)))};
}

}  // namespace hdrlab
