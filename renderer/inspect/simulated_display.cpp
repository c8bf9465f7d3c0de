#include "renderer/inspect/simulated_display.hpp"

namespace hdrlab {

void SimulatedDisplay::draw(const gl::Texture& backbuffer, const gl::Texture* ui,
                            const PipelineSetup& setup, View view, const Backbuffer& screen,
                            bool dither) {
    const bool hdr = infoOf(setup.mode).hdr;
    const bool repeatsUi = ui != nullptr && hdr && view != View::fitted;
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
    if (repeatsUi) program.set("uUi", *ui, 1);
    program.set("uPeakNits", setup.displayPeakNits);
    program.set("uMaxCode", static_cast<float>(maxCodeOf(screen.mode)));
    program.set("uDither", dither);
    gl::canvasOf(screen).bind();
    triangle_.draw();
}

}  // namespace hdrlab
