#include "app/window/light_meter.hpp"

namespace hdrlab {

std::optional<LightLevels> LightMeter::levels(Renderer& renderer, const Frame& frame, bool atRest) {
    Subject subject{frame.a.settings, frame.a.picture.get(), frame.a.setup.peakNits,
                    frame.a.setup.paperWhiteNits};
    subject.settings.timeSeconds = 0;
    subject.settings.mode.reset();
    if (atRest && subject != measured_) {
        // Both HDR modes hold the same light, and PQ is half the size to read.
        Frame asPq = frame;
        PipelineSetup& setup = asPq.a.setup;
        setup.mode = Mode::pq;
        setup.options.dither = false;
        levels_ = lightLevelsOf(renderer.encode(asPq));
        measured_ = subject;
    }
    return levels_;
}

}  // namespace hdrlab
