#include "app/frame_plan.hpp"

#include "app/settings_table.hpp"

namespace hdrlab {
namespace {

Side sideOf(const Settings& settings, Mode mode, const DisplayLevels& levels,
            const std::shared_ptr<const Picture>& picture) {
    return {settings, setUpPipeline(settings, mode, levels, sourceInfoOf(picture.get())), picture};
}

// A file is compared as the light that it holds, with no grade and no tone mapping.
Settings untouched(const Settings& settings) {
    return {.mode = Mode::scrgb,
            .zoom = settings.zoom,
            .panXPixels = settings.panXPixels,
            .panYPixels = settings.panYPixels,
            .toneMapper = ToneMapper::none,
            .peakNits = kMaxPeakNits,
            .paperWhiteNits = settings.paperWhiteNits};
}

}  // namespace

Settings versusSettings(const Settings& settings) {
    Settings other = settings.versusImage.empty() ? settings : untouched(settings);
    applyChanges(settingsTable(), other, settings.versus);
    return other;
}

Frame planFrame(const Settings& settings, const Inputs& inputs, const ModeChoice& choice,
                const Viewport& viewport) {
    Frame frame{.a = sideOf(settings, choice.mode, choice.levels, inputs.picture),
                .viewport = viewport};
    if (settings.split != Split::off) {
        const Settings other = versusSettings(settings);
        frame.b = sideOf(other, other.mode.value_or(choice.mode), choice.levels,
                         inputs.versusPicture ? inputs.versusPicture : inputs.picture);
    }
    return frame;
}

Frame sdrCopyOf(const Frame& frame, const Inputs& inputs, const Abilities& abilities) {
    Settings settings = frame.a.settings;
    settings.mode = Mode::sdr8;
    settings.sdrTransfer = SdrTransfer::srgb;
    Frame copy = planFrame(settings, inputs, chooseMode(abilities, Mode::sdr8), frame.viewport);
    copy.ui = frame.ui;
    return copy;
}

}  // namespace hdrlab
