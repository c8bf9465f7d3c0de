#include "app/window/steady_metadata.hpp"

#include <utility>

namespace hdrlab {
namespace {

Side timeless(Side side) {
    side.settings.timeSeconds = 0;
    return side;
}

std::optional<LightLevels> measure(Renderer& renderer, Frame frame) {
    // Both HDR modes hold the same light, unless it is spoilt on purpose. PQ is half the size to
    // read.
    if (frame.a.setup.mode != Mode::pq && MistakePass::isNeeded(frame.a.settings)) return {};
    frame.a.setup.mode = Mode::pq;
    frame.a.setup.options.dither = false;
    return lightLevelsOf(renderer.encode(frame));
}

}  // namespace

const FrameMetadata& SteadyMetadata::update(Renderer& renderer, const Frame& frame, Mode surface,
                                            bool isHeld, Clock::time_point time) {
    const FrameMetadata now = metadataOf(frame);
    if (!infoOf(surface).hdr) {
        latest_.reset();
        hasChanged_ = false;
        return metadata_ = now;
    }
    const Subject subject{timeless(frame.a),
                          frame.b ? std::optional(timeless(*frame.b)) : std::nullopt,
                          frame.viewport};
    const bool isFirst = !latest_;
    if (std::exchange(latest_, subject) != subject) {
        hasChanged_ = true;
        lastChange_ = time;
    }
    const bool isOutgrown =
        now.brightestNits > metadata_.brightestNits || now.gamut > metadata_.gamut;
    const bool isDue = isOutgrown || (hasChanged_ && time - lastChange_ >= kRest);
    if (isFirst || (isDue && !isHeld)) {
        hasChanged_ = false;
        metadata_ = now;
        if (now.sendsMetadata) metadata_.levels = measure(renderer, frame);
    }
    // A drag must stay within what was declared, so make all the room there is, once.
    if (now.brightestNits > metadata_.brightestNits) metadata_.brightestNits = kMaxPeakNits;
    if (now.gamut > metadata_.gamut) metadata_.gamut = Gamut::rec2020;
    return metadata_;
}

}  // namespace hdrlab
