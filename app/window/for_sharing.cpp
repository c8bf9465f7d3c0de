#include "app/window/for_sharing.hpp"

#include "app/settings/frame_plan.hpp"
#include "app/settings/preset.hpp"

namespace hdrlab {
namespace {

Frame replanned(const Frame& frame, const ModeChoice& choice, const LoadedFiles& files) {
    Settings settings = frame.asked;
    settings.mode = choice.mode;
    settings.animate = false;
    settings.quality = frame.a.setup.quality;
    settings.sdrTransfer = SdrTransfer::srgb;
    Frame copy = planFrame(settings, files, choice, frame.viewport);
    copy.ui = frame.ui;
    return copy;
}

}  // namespace

SdrAndHdr drawForSharing(Renderer& renderer, const Frame& frame, const LoadedFiles& files) {
    ModeChoice choice{.mode = frame.a.setup.mode, .levels = frame.levels};
    if (!infoOf(choice.mode).hdr) {
        // The picture is for other screens, so this one's peak does not limit it.
        choice.mode = Mode::scrgb;
        choice.levels.peakNits = kDefaultPeakNits;
    }
    const Frame hdr = replanned(frame, choice, files);
    choice.mode = Mode::sdr8;
    return {renderer.encode(replanned(frame, choice, files)),
            withSettings(renderer.encode(hdr), hdr)};
}

}  // namespace hdrlab
