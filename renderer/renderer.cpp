#include "renderer/renderer.hpp"

#include <glm/common.hpp>

#include "renderer/inspect/read_signal.hpp"

namespace hdrlab {
namespace {

Backbuffer backbufferOn(const gl::Target& target, const PipelineSetup& setup) {
    return setup.backbuffer(target.canvas().framebuffer, target.canvas().size);
}

}  // namespace

FrameMetadata metadataOf(const Frame& frame) {
    const auto brightestOf = [](const Side& side) {
        // The darkest pattern has no use for the range, and needs a linear signal's precision.
        return shownPattern(side.settings) == TestPattern::nearBlack ? side.setup.displayPeakNits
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

std::vector<std::string> driverNotesOf(const Settings& settings) {
    if (!showsScene(settings) || settings.msaa != Msaa::x4 || gl::mostSamples() > 1) return {};
    return {"This GL cannot multisample, so the scene is drawn as with --msaa 1."};
}

void Renderer::fillBackbuffer(const Frame& frame, const Backbuffer& backbuffer,
                              gl::PassTimer& timer) {
    if (Inspector::isNeeded(frame)) return inspector_.draw(frame, path_, backbuffer, timer);

    const gl::Texture& light = path_.source.texture(frame.a, frame.viewport, &timer);
    timer.time("Output", [&] {
        path_.output.draw(light, pictureRectOf(frame.a, frame.viewport), frame.a.setup.options,
                          backbuffer, {frame.ui, frame.clearColumns});
    });
}

void Renderer::draw(const Frame& frame, const Backbuffer& surface) {
    const PipelineSetup& setup = frame.a.setup;
    inspector_.keepOnlyWhatIsNeededFor(frame);
    if (surface.mode == setup.mode) {
        offScreen_.reset();
        Backbuffer backbuffer = surface;
        backbuffer.paperWhiteNits = setup.paperWhiteNits;
        backbuffer.peakNits = setup.peakNits;
        return fillBackbuffer(frame, backbuffer, timer_);
    }
    const gl::Target& target = reuse(offScreen_, gl::formatOf(setup.mode), frame.viewport.size);
    fillBackbuffer(frame, backbufferOn(target, setup), timer_);
    timer_.time("Simulation", [&] {
        const DisplayModel a = displayOf(frame.a, frame.viewport);
        const bool showsB = frame.b && frame.a.settings.split != Split::difference;
        simulatedDisplay_.draw(target.texture(), frame,
                               {a, showsB ? displayOf(*frame.b, frame.viewport) : a}, surface);
    });
}

gl::Target Renderer::drawAsScrgb(Side side, const Viewport& viewport) {
    gl::Target target(GL_RGBA16F, viewport.size);
    side.setup.mode = Mode::scrgb;  // The setup keeps an SDR mode's peak and gamut.
    inspector_.encodeSide(side, viewport, path_, target.canvas());
    return target;
}

DisplayModel Renderer::displayOf(const Side& side, const Viewport& viewport) {
    DisplayModel display(side.settings);
    if (const auto limit = side.settings.simulatedFullFrameNits; limit && usesDisplayModel(side)) {
        display.limitFor(readSignal(drawAsScrgb(side, viewport).canvas(), {.mode = Mode::scrgb}),
                         pictureAreaOf(side, viewport), *limit);
    }
    return display;
}

Renderer::Light Renderer::readLight(const Frame& frame, glm::ivec2 pixel) {
    const Side& side = sideAt(frame, pixel.x);
    const glm::vec3 scrgb = drawAsScrgb(side, frame.viewport)
                                .canvas()
                                .read({pixel.x, frame.viewport.size.y - 1 - pixel.y});
    const glm::vec3 sent = conversion(kRec2020, kRec709) * scrgb * glsl::kScrgbNits;
    return {sent,
            usesDisplayModel(frame.a) ? displayOf(side, frame.viewport).shownNits(sent) : sent};
}

int Renderer::prepareScene(const Frame& frame, Quality quality) {
    const int steps =
        path_.source.prepare(quality, frame.a, sourceViewportOf(frame.a, frame.viewport));
    if (steps > 0 || !frame.b) return steps;
    return inspector_.sourceOf(*frame.b, frame.viewport, path_)
        .prepare(quality, *frame.b, frame.viewport);
}

Signal Renderer::encode(const Frame& frame) {
    const gl::Target target(gl::formatOf(frame.a.setup.mode), frame.viewport.size);
    gl::PassTimer untimed;
    fillBackbuffer(frame, backbufferOn(target, frame.a.setup), untimed);
    Signal signal = readSignal(target.canvas(), frame.a.setup);
    signal.pixelAspect = frame.viewport.pixelAspect;
    return signal;
}

Signal Renderer::encodeSide(Side side, const Viewport& viewport) {
    const gl::Target target(gl::formatOf(side.setup.mode), viewport.size);
    side.settings.hud = false;
    inspector_.encodeSide(side, viewport, path_, target.canvas());
    return readSignal(target.canvas(), side.setup);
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
    SourceStage& stage = inspector_.sourceOf(side, frame.viewport, path_);
    const glm::vec3 source = gl::readTexel(stage.texture(side, frame.viewport), pixel);
    const glm::vec3 value = backbufferOf(surface).read(pixel);
    return {source,
            mode == Mode::scrgb ? value : glm::round(value * static_cast<float>(maxCodeOf(mode))),
            frame.ui != nullptr && gl::readTexel(*frame.ui, pixel) != glm::vec3(0)};
}

}  // namespace hdrlab
