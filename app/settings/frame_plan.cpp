#include "app/settings/frame_plan.hpp"

#include "renderer/settings/debug_overrides.hpp"
#include "renderer/settings/table.hpp"
#include "renderer/source/source_info.hpp"

namespace hdrlab {
namespace {

// `mistake` is side A's, whose conditions both sides share.
Side sideOf(const Settings& given, Mistake mistake, const ModeChoice& choice,
            const std::shared_ptr<const Picture>& picture, const std::shared_ptr<const Lut>& lut) {
    const Settings settings = withDebugOverrides(stagedFor(mistake, given));
    return {settings,
            setUpPipeline(settings, choice.mode, choice.levels,
                          sourceInfoOf(picture.get(), settings.pattern), lut),
            picture};
}

// A file is compared as the light that it holds, with no grade and no tone mapping.
Overrides layerOfFile(const Settings& a) {
    static const Overrides untouched =
        defaultsOf(std::array{Group::look, Group::source, Group::image}) + wholePipeline() +
        Overrides{{&Settings::mode, Mode::scrgb},
                  {&Settings::toneMapper, ToneMapper::none},
                  {&Settings::peakNits, kMaxPeakNits}};
    return untouched + Overrides{{&Settings::paperWhiteNits, a.paperWhiteNits}};
}

}  // namespace

Settings versusSettings(const Settings& settings) {
    Settings b =
        settings.versusImage.empty() ? settings : layerOfFile(settings).appliedTo(settings);
    b.mistake = Mistake::none;
    b = withImplied(settings.versus).appliedTo(b);
    b.allToneMappers = false;
    return b;
}

Frame planFrame(const Settings& given, const LoadedFiles& files, const ModeChoice& choice,
                const Viewport& viewport) {
    Settings settings = withoutHiddenViews(given);
    if (viewport.isBare && isMeterPattern(shownPattern(settings))) settings.hud = false;
    Frame frame{.a = sideOf(settings, settings.mistake, choice, files.picture, files.lut),
                .viewport = viewport,
                .asked = settings,
                .levels = choice.levels};
    if (settings.split != Split::off) {
        const Settings other = versusSettings(settings);
        const ModeChoice otherChoice{.mode = other.mode.value_or(choice.mode),
                                     .levels = choice.levels};
        frame.b =
            sideOf(other, settings.mistake, otherChoice,
                   files.versusPicture ? files.versusPicture : files.picture, files.versusLut);
    }
    return frame;
}

}  // namespace hdrlab
