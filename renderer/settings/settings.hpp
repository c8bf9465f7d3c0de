// Everything that the user can set. The table in table.hpp gives each its name, range and
// help. An empty optional is "auto".
#pragma once

#include <array>
#include <optional>
#include <string>

#include <hdrlab/swapchain.hpp>

#include "renderer/image/file_primaries.hpp"
#include "renderer/image/lut_layout.hpp"
#include "renderer/image/transfer.hpp"
#include "renderer/output/color/color_space.hpp"
#include "renderer/output/color/math.hpp"
#include "renderer/output/color/tone_mappers.hpp"
#include "renderer/settings/overrides.hpp"

namespace hdrlab {

// The light on the test scene.
enum class Scene { noon, dusk, night };
enum class TestPattern {
    off,
    bars,
    nits,
    ramps,
    gamut,
    nearBlack,
    peakClip,
    window,
    checkerboard,
    dot,
    stars
};

// What the camera can aim at.
enum class Landmark { set, sun, sky, paper, chart, gate, sunAndPaper };

enum class Quality { draft, high };
enum class SceneFormat { rgba16f, r11g11b10f };
enum class Msaa { off, x4 };
enum class View { fitted, dimmed, raw, fixed };
enum class DisplayToneMap { clip, rollOff, hlg };

enum class SdrToHdr { gainMap, paperWhite, bt2446a };

enum class Split { off, wipe, difference, flip };
enum class SideName { a, b };
enum class Scope { off, numbers, histogram, waveform, rgbWaveform, cieXy, cieUv };
enum class Overlay { off, nits, gamut, range, clipped, nonFinite, magnifier };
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

// Each setting belongs to one of the six structs below, and that decides how long it lasts.
enum class Group { preferences, look, source, image, framing, inspection };

// How this machine shows pictures. They are remembered, and no lesson or preset changes them for
// good.
struct Preferences {
    static constexpr Group kGroup = Group::preferences;

    std::optional<Mode> mode;
    std::optional<View> view;
    std::optional<Quality> quality;
    bool hdrMetadata = kSendsMetadataByDefault;
    bool vsync = true;
    std::optional<float> uiScale;

    bool operator==(const Preferences&) const = default;
};

// How a picture is made from its source. It is remembered, and it is what a preset saves.
struct Look {
    static constexpr Group kGroup = Group::look;

    SceneFormat sceneFormat = SceneFormat::rgba16f;
    Msaa msaa = Msaa::x4;
    std::optional<float> bloom;

    float exposureStops = 0;
    float contrast = 1;
    float saturation = 1;
    std::optional<float> gamma;
    std::string lut;
    LutSpace lutSpace = LutSpace::logC;
    std::optional<LutLayout> lutLayout;
    std::optional<LutGreen> lutGreen;
    float lutIndex = 1;
    Gamut gamut = Gamut::rec2020;
    GamutMap gamutMap = GamutMap::clip;

    std::optional<ToneMapper> toneMapper;
    ToneMode toneMode = ToneMode::channel;
    ToneScale toneScale = ToneScale::anchored;
    std::optional<float> peakNits;
    std::optional<float> paperWhiteNits;
    std::optional<float> sourcePeakNits;

    bool hud = false;
    std::optional<float> uiNits;
    UiBlend uiBlend = UiBlend::srgb10;
    bool dither = true;
    SdrTransfer sdrTransfer = SdrTransfer::srgb;

    bool operator==(const Look&) const = default;
};

// What the program draws itself: the pattern if there is one, or else the scene. It is remembered.
struct Source {
    static constexpr Group kGroup = Group::source;

    Scene scene = Scene::dusk;
    bool animate = true;

    TestPattern pattern = TestPattern::off;
    float windowPercent = 10;
    float windowNits = 1000;
    // Linear Rec.2020, as shares of that level.
    float windowRed = 1;
    float windowGreen = 1;
    float windowBlue = 1;
    float backgroundNits = 0;

    bool operator==(const Source&) const = default;
};

// The open image, which is shown in place of that source, and how it is read. It lasts for this
// run.
struct ImageSource {
    static constexpr Group kGroup = Group::image;

    std::string image;
    std::string layer;
    std::optional<Transfer> inputTransfer;
    std::optional<InputGamut> inputPrimaries;
    std::optional<float> inputNits;
    SdrToHdr expand = SdrToHdr::gainMap;

    bool operator==(const ImageSource&) const = default;
};

// Which part of the source is in view. It lasts for this run.
struct Framing {
    static constexpr Group kGroup = Group::framing;

    float timeSeconds = 0;
    float cameraYawDegrees = 0;
    float cameraPitchDegrees = 1.5f;
    float cameraDistanceMetres = 7.5f;
    Landmark lookAt = Landmark::set;
    float cameraZoom = 1;

    std::optional<float> zoom;  // Screen pixels per image pixel.
    float panXPixels = 0;       // From the image's centre to the view's, rightward.
    float panYPixels = 0;       // The same, downward.

    bool operator==(const Framing&) const = default;
};

// The tools that are open. Each lasts until it is closed.
struct Inspection {
    static constexpr Group kGroup = Group::inspection;

    Split split = Split::off;
    float wipe = 0.5f;  // Where side B starts, as a share of the picture's width.
    SideName side = SideName::a;
    Overrides versus;         // Side B follows A in all other settings.
    std::string versusImage;  // A file to be side B.

    bool allToneMappers = false;
    bool allCurves = false;
    bool pixelValues = true;

    Scope scope = Scope::off;
    Scope secondScope = Scope::off;
    Overlay overlay = Overlay::off;
    float rangeLowNits = 190;
    float rangeHighNits = 215;

    // The display of View::fixed.
    float simulatedPeakNits = 1000;
    DisplayToneMap simulatedToneMap = DisplayToneMap::clip;
    std::optional<float> simulatedFullFrameNits;

    Mistake mistake = Mistake::none;
    bool follow = false;
    // The followed pixel, as shares of the picture from its top left.
    float followX = 0.5f;
    float followY = 0.5f;
    bool followsSet = false;
    Stage showStage = Stage::all;
    bool skipGrade = false;
    bool skipGamut = false;
    bool skipToneMap = false;
    bool skipNits = false;
    bool skipEncoding = false;

    bool operator==(const Inspection&) const = default;
};

struct Settings : Preferences, Look, Source, ImageSource, Framing, Inspection {
    bool operator==(const Settings&) const = default;
};

inline TestPattern shownPattern(const Settings& settings) {
    return settings.image.empty() ? settings.pattern : TestPattern::off;
}

inline bool showsScene(const Settings& settings) {
    return settings.image.empty() && settings.pattern == TestPattern::off;
}

// These are one colour on a background. They are laid out on the whole viewport, panel or not.
constexpr bool isMeterPattern(TestPattern pattern) {
    return pattern >= TestPattern::window;
}

constexpr bool isMoving(TestPattern pattern) {
    return pattern == TestPattern::dot || pattern == TestPattern::stars;
}

// Whether the picture depends on the time.
inline bool followsClock(const Settings& settings) {
    return showsScene(settings) || isMoving(shownPattern(settings));
}

// The colour of a meter pattern, in Rec.2020.
inline glm::vec3 litNitsOf(const Source& settings) {
    return settings.windowNits *
           glm::vec3(settings.windowRed, settings.windowGreen, settings.windowBlue);
}

// Those that are shown. The second is left out if it would add nothing to the first.
inline std::array<Scope, 2> scopesOf(const Inspection& settings) {
    const Scope second = settings.secondScope;
    const bool repeats =
        second == settings.scope || (second == Scope::numbers && settings.scope != Scope::off);
    return {settings.scope, repeats ? Scope::off : second};
}

inline bool showsScopes(const Inspection& settings) {
    return settings.scope != Scope::off || settings.secondScope != Scope::off;
}

// Paper white can be at most the peak.
inline bool isPaperWhiteAbovePeak(const Look& settings) {
    return settings.paperWhiteNits && settings.peakNits &&
           *settings.paperWhiteNits > *settings.peakNits;
}

}  // namespace hdrlab
