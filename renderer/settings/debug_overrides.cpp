#include "renderer/settings/debug_overrides.hpp"

#include "renderer/settings/table.hpp"

namespace hdrlab {

Settings stagedFor(Mistake mistake, Settings settings) {
    if (mistake == Mistake::noToneMap) settings.peakNits = 400;
    if (mistake == Mistake::uiAtPeak || mistake == Mistake::uiInPq) settings.hud = true;
    return settings;
}

const Overrides& wholePipeline() {
    static const Overrides whole{
        {&Settings::showStage, Stage::all}, {&Settings::skipGrade, false},
        {&Settings::skipGamut, false},      {&Settings::skipToneMap, false},
        {&Settings::skipNits, false},       {&Settings::skipEncoding, false}};
    return whole;
}

bool leavesStagesOut(const Settings& settings) {
    return wholePipeline().appliedTo(settings) != settings;
}

Settings withoutHiddenViews(Settings settings) {
    if (!settings.allToneMappers || shownPattern(settings) != TestPattern::off) return settings;
    settings.split = Split::off;
    settings.scope = settings.secondScope = Scope::off;
    settings.mistake = Mistake::none;
    settings.showStage = Stage::all;
    settings.follow = settings.hud = settings.skipToneMap = settings.skipNits =
        settings.skipEncoding = false;
    if (settings.overlay == Overlay::nonFinite) settings.overlay = Overlay::off;
    return settings;
}

Settings withDebugOverrides(Settings settings) {
    // Showing a stage means leaving out those after it.
    const auto isAfterShown = [&](Stage stage) {
        return settings.showStage != Stage::all && settings.showStage < stage;
    };
    if (settings.skipGrade || isAfterShown(Stage::grade)) settings = ungraded(settings);
    if (settings.skipGamut || isAfterShown(Stage::gamut)) settings.gamut = Gamut::rec2020;
    if (settings.skipToneMap || isAfterShown(Stage::toneMap) ||
        settings.mistake == Mistake::noToneMap) {
        settings.toneMapper = ToneMapper::none;
        settings.toneMode = ToneMode::channel;
    }
    if (settings.showStage == Stage::nits) settings.overlay = Overlay::nits;
    // Dither would hide the very steps that this one is about.
    if (settings.mistake == Mistake::pq8Bit) settings.dither = false;
    return settings;
}

}  // namespace hdrlab
