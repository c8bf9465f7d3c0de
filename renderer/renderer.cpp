#include "renderer/renderer.hpp"

#include <glm/common.hpp>

#include "renderer/inspect/read_signal.hpp"
#include "renderer/source/patterns/hud.hpp"

namespace hdrlab {
namespace {

Backbuffer backbufferOn(const gl::Target& target, const PipelineSetup& setup) {
    return setup.backbuffer(target.canvas().framebuffer, target.canvas().size);
}

}  // namespace

FrameMetadata metadataOf(const Frame& frame) {
    const auto brightestOf = [](const Side& side) {
        // The darkest pattern has no use for the range, and needs a linear signal's precision.
        return side.settings.scene == Scene::nearBlack ? side.setup.displayPeakNits
                                                       : side.setup.peakNits;
    };
    const PipelineSetup& setup = frame.a.setup;
    const Side& b = frame.b ? *frame.b : frame.a;
    // A simulated HDR mode reaches the surface as sRGB.
    return {.sdrTransfer = infoOf(setup.mode).hdr ? SdrTransfer::srgb : setup.sdrTransfer,
            .gamut = std::max(setup.options.gamut, b.setup.options.gamut),
            .peakNits = setup.displayPeakNits,
            .sendsMetadata = frame.a.settings.hdrMetadata,
            .brightestNits = std::max(brightestOf(frame.a), brightestOf(b))};
}

Backbuffer beginFrame(Swapchain& swapchain, const Frame& frame,
                      std::optional<FrameMetadata> metadata) {
    swapchain.setMetadata(metadata.value_or(metadataOf(frame)));
    return swapchain.beginFrame({frame.viewport.size.x, frame.viewport.size.y});
}

bool isEncodedForCompositor(const Frame& frame, const Backbuffer& surface) {
    const PipelineSetup& setup = frame.a.setup;
    if (surface.mode != setup.mode) return false;
    return infoOf(setup.mode).hdr ? surface.signalPerNit != 1
                                  : surface.sdrTransfer != setup.sdrTransfer;
}

SourceStage& Renderer::sourceOf(const Side& side, const Viewport& viewport) {
    return b_ && !a_.source.holds(side, viewport) ? b_->source : a_.source;
}

const gl::Texture& Renderer::encodeAlone(const Side& side, const Viewport& viewport,
                                         SourceStage& source, Lane& lane) {
    if (side.settings.hud && (!hud_ || hud_->first != viewport))
        hud_.emplace(viewport, drawHud(viewport));
    const gl::Texture* hud = side.settings.hud && hud_ ? &hud_->second : nullptr;

    const gl::Texture& light = source.texture(side, viewport);
    const gl::Target& target = reuse(lane.encoded, gl::formatOf(side.setup.mode), viewport.size);
    if (const auto grid = toneGridOf(side, viewport)) {
        (toneGrid_ ? *toneGrid_ : toneGrid_.emplace())
            .draw(*grid, light, side.setup, target.canvas());
    } else if (MistakePass::isNeeded(side.settings)) {
        mistakes_.draw(side, light, hud, target.canvas());
    } else {
        OutputOptions options = side.setup.options;
        options.uiTexture = hud != nullptr ? hud->name() : 0;
        output_.draw(light.name(), options, backbufferOn(target, side.setup));
    }
    return target.texture();
}

// Speed-up: the columns that have no UI in them are drawn without the blending.
void Renderer::drawUnderUi(const Frame& frame, const gl::Texture& source, OutputOptions options,
                           const Backbuffer& backbuffer) {
    if (frame.ui == nullptr) return output_.draw(source.name(), options, backbuffer);
    const auto drawColumns = [&](int from, int to, GLuint ui) {
        if (to <= from) return;
        options.uiTexture = ui;
        options.scissor = {from, 0, to - from, backbuffer.size.height};
        output_.draw(source.name(), options, backbuffer);
    };
    drawColumns(0, frame.clearColumns.x, frame.ui->name());
    drawColumns(frame.clearColumns.x, frame.clearColumns.y, 0);
    drawColumns(frame.clearColumns.y, backbuffer.size.width, frame.ui->name());
}

void Renderer::fillBackbuffer(const Frame& frame, const Backbuffer& backbuffer) {
    const Viewport& viewport = frame.viewport;
    const Settings& settings = frame.a.settings;
    const OutputOptions& options = frame.a.setup.options;
    if (!frame.b) b_.reset();
    // The plain case is one pass. In the others the panel is added afterwards, so that it stays
    // right.
    if (!frame.b && !settings.hud && settings.overlay == Overlay::off &&
        !MistakePass::isNeeded(settings) && !toneGridOf(frame.a, viewport)) {
        a_.encoded.reset();
        hud_.reset();
        inspect_.releaseMemory();
        mistakes_.releaseMemory();
        return drawUnderUi(frame, a_.source.texture(frame.a, viewport), options, backbuffer);
    }

    const gl::Texture& a = encodeAlone(frame.a, viewport, a_.source, a_);
    const gl::Texture* b = &a;
    Backbuffer roomy = backbuffer;
    if (frame.b) {
        Lane& lane = b_ ? *b_ : b_.emplace();
        b = &encodeAlone(*frame.b, viewport, sourceOf(*frame.b, viewport), lane);
        roomy.peakNits = std::max(roomy.peakNits, frame.b->setup.peakNits);
    }
    // Both sides are graded and dithered already.
    const OutputOptions asItIs{.source = {kRec2020, 1},
                               .toneMapper = ToneMapper::none,
                               .uiNits = options.uiNits,
                               .uiBlend = options.uiBlend,
                               .dither = false};
    drawUnderUi(frame, inspect_.draw(frame, {a, *b, a_.source.texture(frame.a, viewport)}), asItIs,
                roomy);
}

void Renderer::draw(const Frame& frame, const Backbuffer& surface) {
    const PipelineSetup& setup = frame.a.setup;
    a_.source.texture(frame.a, frame.viewport, &timer_);
    if (surface.mode == setup.mode) {
        offScreen_.reset();
        Backbuffer backbuffer = surface;
        backbuffer.paperWhiteNits = setup.paperWhiteNits;
        backbuffer.peakNits = setup.peakNits;
        return timer_.time("Output", [&] { fillBackbuffer(frame, backbuffer); });
    }
    const gl::Target& target = reuse(offScreen_, gl::formatOf(setup.mode), frame.viewport.size);
    timer_.time("Output", [&] { fillBackbuffer(frame, backbufferOn(target, setup)); });
    timer_.time("Simulation", [&] {
        simulatedDisplay_.draw(target.texture(), frame.ui, setup,
                               frame.a.settings.view.value_or(View::fitted), surface,
                               frame.a.settings.dither);
    });
}

bool Renderer::prepareHighQuality(const Frame& frame) {
    if (!a_.source.prepare(Quality::high, frame.a, frame.viewport)) return false;
    if (!frame.b || !b_) return true;
    return sourceOf(*frame.b, frame.viewport).prepare(Quality::high, *frame.b, frame.viewport);
}

Signal Renderer::encode(const Frame& frame) {
    const gl::Target target(gl::formatOf(frame.a.setup.mode), frame.viewport.size);
    fillBackbuffer(frame, backbufferOn(target, frame.a.setup));
    return readSignal(target.canvas(), frame.a.setup);
}

gl::Canvas Renderer::backbufferOf(const Backbuffer& surface) const {
    return offScreen_ ? offScreen_->canvas() : gl::canvasOf(surface);
}

Signal Renderer::capture(const Frame& frame, const Backbuffer& surface) {
    if (isEncodedForCompositor(frame, surface)) return encode(frame);
    return readSignal(backbufferOf(surface), frame.a.setup);
}

Renderer::PixelValues Renderer::readPixel(const Frame& frame, const Backbuffer& surface,
                                          glm::ivec2 pixel) {
    pixel.y = frame.viewport.size.y - 1 - pixel.y;
    const Mode mode = frame.a.setup.mode;
    const Side& side = sideAt(frame, pixel.x);
    SourceStage& stage = sourceOf(side, frame.viewport);
    const glm::vec3 source = gl::readTexel(stage.texture(side, frame.viewport), pixel);
    const glm::vec3 value = backbufferOf(surface).read(pixel);
    return {source,
            mode == Mode::scrgb ? value : glm::round(value * static_cast<float>(maxCodeOf(mode)))};
}

}  // namespace hdrlab
