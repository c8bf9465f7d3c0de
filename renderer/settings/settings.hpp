// Everything that the user can set. renderer/settings/table.cpp gives each its name, range and
// help. An empty optional is "auto".
#pragma once

#include <array>
#include <optional>
#include <string>

#include <hdrlab/swapchain.hpp>

#include "renderer/image/file_primaries.hpp"
#include "renderer/image/transfer.hpp"
#include "renderer/output/color/color_space.hpp"
#include "renderer/output/color/math.hpp"
#include "renderer/output/color/tone_mappers.hpp"

namespace hdrlab {

// Three lights on the set, and then the test patterns.
enum class Scene { noon, dusk, night, bars, nits, ramps, gamut, nearBlack, peakClip, window };

constexpr bool isPattern(Scene scene) {
    return scene > Scene::night;
}

enum class Quality { draft, high };
enum class SceneFormat { rgba16f, r11g11b10f };
enum class Msaa { off, x4 };
enum class View { fitted, dimmed, raw };

enum class SdrToHdr { gainMap, paperWhite, bt2446a };

enum class Split { off, wipe, difference };
enum class Scope { off, numbers, histogram, waveform, rgbWaveform, cieXy, cieUv };
enum class Overlay { off, nits, gamut, range, clipped, nonFinite };
enum class Stage { all, source, grade, gamut, toneMap, nits, signal };
enum class Mistake {
    none,
    pqAsSrgb,
    srgbAsLinear,
    noRec2020,
    scrgbWhite,
    clipNegatives,
    noToneMap,
    uiAtPeak,
    uiInPq,
    gamma22,
    pq8Bit,
    scene8Bit
};

// What stands for the SDR picture with a gain map that is built in, where a file is asked for.
inline constexpr std::string_view kSampleImage = "sample:gain-map";

struct Settings {
    std::optional<Mode> mode;
    // Until a mode or Auto is picked, the window simulates PQ rather than open in SDR. It has no
    // flag.
    bool prefersHdr = false;

    Scene scene = Scene::dusk;
    std::optional<Quality> quality;
    SceneFormat sceneFormat = SceneFormat::rgba16f;
    Msaa msaa = Msaa::x4;
    std::optional<float> bloom;
    float timeSeconds = 0;
    bool animate = true;
    float cameraYawDegrees = 0;
    float cameraPitchDegrees = 1.5f;
    float cameraDistanceMetres = 7.5f;
    float windowPercent = 10;
    float windowNits = 1000;
    bool hud = false;
    bool calibrating = false;  // Patterns show the peak and gamma being set. It has no flag.

    std::string image;  // If set, it is shown in place of the scene.
    std::string layer;
    std::optional<Transfer> inputTransfer;
    std::optional<InputGamut> inputPrimaries;
    std::optional<float> inputNits;
    SdrToHdr expand = SdrToHdr::gainMap;
    std::optional<float> zoom;  // Screen pixels per image pixel.
    float panXPixels = 0;       // From the image's centre to the view's, rightward.
    float panYPixels = 0;       // The same, downward.
    bool pixelValues = true;

    float exposureStops = 0;
    float contrast = 1;
    float saturation = 1;
    std::optional<float> gamma;
    std::string lut;
    LutSpace lutSpace = LutSpace::logC;
    Gamut gamut = Gamut::rec2020;
    GamutMap gamutMap = GamutMap::clip;

    std::optional<ToneMapper> toneMapper;
    ToneMode toneMode = ToneMode::channel;
    ToneScale toneScale = ToneScale::anchored;
    std::optional<float> peakNits;
    std::optional<float> paperWhiteNits;
    std::optional<float> sourcePeakNits;

    std::optional<float> uiNits;
    UiBlend uiBlend = UiBlend::srgb10;
    std::optional<float> uiScale;
    bool dither = true;
    SdrTransfer sdrTransfer = SdrTransfer::srgb;
    std::optional<View> view;
    bool hdrMetadata = kSendsMetadataByDefault;
    bool vsync = true;

    Split split = Split::off;
    float wipe = 0.5f;        // Where side B starts, as a share of the picture's width.
    std::string versus;       // How side B's settings differ: "mode=sdr8 exposure=1".
    std::string versusImage;  // A file to be side B.

    bool allToneMappers = false;
    bool allCurves = false;

    Scope scope = Scope::off;
    Scope secondScope = Scope::off;
    Overlay overlay = Overlay::off;
    float rangeLowNits = 190;
    float rangeHighNits = 215;

    Mistake mistake = Mistake::none;
    bool follow = false;
    float followX =
        0.5f;  // The pixel that is followed, as shares of the picture from its top left.
    float followY = 0.5f;
    bool followsSet = false;
    Stage showStage = Stage::all;
    bool skipGrade = false;
    bool skipGamut = false;
    bool skipToneMap = false;
    bool skipNits = false;
    bool skipEncoding = false;

    bool operator==(const Settings&) const = default;
};

inline void resetZoom(Settings& settings) {
    settings.zoom.reset();
    settings.panXPixels = settings.panYPixels = 0;
}

// A layer, zoom and pan belong to the image that they were picked for.
inline void resetImageView(Settings& settings) {
    settings.layer.clear();
    resetZoom(settings);
}

// Those that are shown. The second is left out if it would add nothing to the first.
inline std::array<Scope, 2> scopesOf(const Settings& settings) {
    const Scope second = settings.secondScope;
    const bool repeats =
        second == settings.scope || (second == Scope::numbers && settings.scope != Scope::off);
    return {settings.scope, repeats ? Scope::off : second};
}

inline bool showsScopes(const Settings& settings) {
    return settings.scope != Scope::off || settings.secondScope != Scope::off;
}

// Closes a scope that is open. Another takes a free place, or else the second. Every plot comes
// with the numbers, so those alone share with none.
inline void toggleScope(Settings& settings, Scope scope) {
    std::array<Scope, 2> shown = scopesOf(settings);
    if (shown[0] == scope || shown[1] == scope) {
        shown[shown[0] == scope ? 0 : 1] = Scope::off;
    } else if (scope == Scope::numbers || shown[0] == Scope::numbers ||
               shown[1] == Scope::numbers) {
        shown = {scope, Scope::off};
    } else {
        shown[shown[0] == Scope::off ? 0 : 1] = scope;
    }
    settings.scope = shown[0];
    settings.secondScope = shown[1];
}

// Paper white can be at most the peak.
inline bool isPaperWhiteAbovePeak(const Settings& settings) {
    return settings.paperWhiteNits && settings.peakNits &&
           *settings.paperWhiteNits > *settings.peakNits;
}

}  // namespace hdrlab
