#include "app/state/calibration_guide.hpp"

#include <algorithm>
#include <cmath>

#include "renderer/settings/table.hpp"

namespace hdrlab::calibration {
namespace {

using S = Settings;

struct Screen {
    TestPattern pattern;
    std::string_view setting;
    const char* text;
};

constexpr std::array kScreens = std::to_array<Screen>({
    {TestPattern::peakClip, "peak-nits",
     "Raise the peak until the diamond just vanishes. From there on the display cannot get any "
     "brighter."},
    {TestPattern::off, "paper-white",
     "Set paper white so that the text is comfortable and all three scenes look natural in your "
     "room. Higher leaves less headroom."},
    {TestPattern::nearBlack, "gamma",
     "Set gamma so that the patch marked 0.05 can just be seen. Give your eyes a moment first."},
});

// With no HDR display it is only a rehearsal, on a simulated one.
std::optional<View> viewOn(const DisplayInfo& display, View simulated = View::fitted) {
    return display.hdr ? std::nullopt : std::optional(simulated);
}

}  // namespace

Overrides startingValues(const DisplayCapabilities& capabilities, const ModeChoice& inUse) {
    const bool takesPq = capabilities[Mode::pq].native || !capabilities.display.hdr;
    Settings start;
    start.mode = takesPq ? Mode::pq : Mode::scrgb;
    if (infoOf(inUse.mode).hdr && inUse.support.native) start.mode = inUse.mode;
    const DisplayLevels levels =
        chooseMode(capabilities, start.mode, viewOn(capabilities.display)).levels;
    // Starting a little low shows the shape first.
    const float peak = std::clamp(std::round(levels.peakNits * 0.8f), kMinPeakNits, kMaxPeakNits);
    start.peakNits = peak;
    start.paperWhiteNits =
        std::clamp(levels.paperWhiteNits, kMinPaperWhiteNits, std::min(kMaxPaperWhiteNits, peak));
    start.gamma = 1;
    return valuesOf(start);
}

Overrides valuesOf(const Settings& settings) {
    return {{&S::mode, settings.mode},
            {&S::peakNits, settings.peakNits},
            {&S::paperWhiteNits, settings.paperWhiteNits},
            {&S::gamma, settings.gamma}};
}

Overrides layerOf(size_t screen, const Overrides& values, const DisplayInfo& display) {
    const TestPattern pattern = kScreens[screen].pattern;
    // Differences near the peak would be lost in the fitted view.
    const View view = pattern == TestPattern::peakClip ? View::dimmed : View::fitted;
    return defaultsOf(kPictureGroups) + values +
           Overrides{{&S::scene, Scene::noon},
                     {&S::pattern, pattern},
                     {&S::animate, false},
                     {&S::hud, pattern == TestPattern::off},
                     {&S::view, viewOn(display, view)}};
}

ui::CalibrationPage pageOf(size_t screen, const DisplayInfo& display) {
    return {.title = display.hdr ? "Calibration" : "Calibration: a rehearsal",
            .caution = display.hdr ? ""
                                   : "The display is simulated, so this is only a rehearsal. What "
                                     "you set is kept for the simulation alone.",
            .text = kScreens[screen].text,
            .step = screen,
            .stepCount = kScreens.size(),
            .slider = &rowNamed(kScreens[screen].setting)};
}

DisplayLevels resultOf(const Settings& settings, const DisplayLevels& reported) {
    const float peak = settings.peakNits.value_or(reported.peakNits);
    return {peak, std::min(settings.paperWhiteNits.value_or(reported.paperWhiteNits), peak),
            settings.gamma.value_or(1)};
}

Overrides puttingToUse(const Settings& own, Mode calibrated,
                       const DisplayCapabilities& capabilities) {
    // A calibration acts through `auto`, and only in an HDR mode.
    const bool isHdr = infoOf(chooseMode(capabilities, own.mode).mode).hdr;
    return {{&S::mode, isHdr ? own.mode : calibrated},
            {&S::view, viewOn(capabilities.display)},
            {&S::peakNits, std::nullopt},
            {&S::paperWhiteNits, std::nullopt},
            {&S::gamma, std::nullopt}};
}

}  // namespace hdrlab::calibration
