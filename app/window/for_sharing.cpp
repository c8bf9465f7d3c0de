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
    Preset preset = presetOfFrame(hdr);
    // A JPEG is drawn in scRGB by default, which must not come back as a mode that was chosen.
    if (choice.mode == Mode::scrgb) preset.overrides.set({&Settings::mode, frame.asked.mode});
    choice.mode = Mode::sdr8;
    SdrAndHdr both{renderer.encode(replanned(frame, choice, files)), renderer.encode(hdr)};
    both.hdr.settings = presetText(preset);
    return both;
}

}  // namespace hdrlab
