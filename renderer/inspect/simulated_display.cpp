#include "renderer/inspect/simulated_display.hpp"

namespace hdrlab {

void SimulatedDisplay::draw(const gl::Texture& backbuffer, const Frame& frame,
                            const std::array<DisplayModel, 2>& displays, const Backbuffer& screen) {
    const PipelineSetup& setup = frame.a.setup;
    const View view = frame.a.settings.view.value_or(View::fitted);
    const bool hdr = infoOf(setup.mode).hdr;
    const bool repeatsUi = frame.ui != nullptr && hdr && view != View::fitted;
    // An SDR signal needs no decoding: the real screen does that.
    const gl::Program& program =
        programs_.use({{"kSignal", setup.pipeline().signal},
                       {"kSpeedups", true},
                       {"kView", static_cast<int>(hdr ? view : View::raw)},
                       {"kHasUi", repeatsUi},
                       {"kToGamma22", screen.sdrTransfer == SdrTransfer::gamma22 &&
                                          (hdr || setup.sdrTransfer == SdrTransfer::srgb)},
                       {"kRec709FromRec2020", conversion(kRec709, kRec2020)}});
    program.set("uBackbuffer", backbuffer, 0);
    if (repeatsUi) program.set("uUi", *frame.ui, 1);
    program.set("uPeakNits",
                view == View::fixed ? whiteNitsOfFixedView(frame) : setup.displayPeakNits);
    const auto packed = [](const DisplayModel& display) {
        return glm::vec3(static_cast<int>(display.toneMap), display.peakNits, display.limiterGain);
    };
    program.set("uDisplayA", packed(displays[0]));
    program.set("uDisplayB", packed(displays[1]));
    program.set("uWipePixels", wipePixels(frame.a.settings, frame.viewport));
    program.set("uMaxCode", static_cast<float>(maxCodeOf(screen.mode)));
    program.set("uDither", frame.a.settings.dither);
    gl::canvasOf(screen).bind();
    triangle_.draw();
}

}  // namespace hdrlab
