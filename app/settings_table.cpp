#include "app/settings_table.hpp"

#include <fmt/core.h>

#include "renderer/error.hpp"

namespace hdrlab {
namespace {

using Options = std::vector<ChoiceSetting::Option>;
using S = Settings;
using Setup = PipelineSetup;

template <typename Enum>
ChoiceSetting choice(Enum S::*field, const Options& options) {
    return {.options = options,
            .get = [field](const S& s) { return static_cast<int>(s.*field); },
            .set = [field](S& s, std::optional<int> i) { s.*field = Enum(i.value_or(0)); }};
}

template <typename Enum>
ChoiceSetting choice(std::optional<Enum> S::*field, const Options& options,
                     int (*effective)(const Setup&) = nullptr) {
    return {.options = options,
            .allowsAuto = true,
            .get =
                [field](const S& s) {
                    const std::optional<Enum> value = s.*field;
                    return value ? std::optional(static_cast<int>(*value)) : std::nullopt;
                },
            .set =
                [field](S& s, std::optional<int> i) {
                    s.*field = i ? std::optional(Enum(*i)) : std::nullopt;
                },
            .effective = effective};
}

NumberSetting nits(std::optional<float> S::*field, float min, float max,
                   float (*effective)(const Setup&)) {
    return {field, min, max, "nits", 0, true, effective};
}

TextSetting imageFile(std::string S::*field) {
    return {field, "a file", [](const std::string&) { return true; }};
}

Options modeOptions() {
    const auto option = [](Mode mode, std::string_view help) {
        return ChoiceSetting::Option{infoOf(mode).name, infoOf(mode).title, help};
    };
    return {option(Mode::sdr8, "RGBA8 with the sRGB curve: the ordinary desktop. Key 1."),
            option(Mode::sdr10, "RGB10_A2 with the sRGB curve: smoother, no brighter. Key 2."),
            option(Mode::scrgb,
                   "RGBA16F, linear Rec.709 with 1.0 = 80 nits. Values above 1 are "
                   "brighter, and negative ones are wider colours. Key 3."),
            option(Mode::pq,
                   "RGB10_A2, Rec.2020 with the ST 2084 curve: HDR10, in half the "
                   "memory of scRGB. Key 4.")};
}

Options toneMapperOptions() {
    Options options;
    for (const ToneMapperInfo& row : kToneMappers)
        options.push_back({row.name, row.title, row.help});
    return options;
}

Options gamutOptions() {
    return {{"rec709", "Rec.709", "The colours of sRGB and HD television."},
            {"p3", "P3", "About what a good HDR display can really show."},
            {"rec2020", "Rec.2020", "The container of HDR10. Its corners are pure laser light."}};
}

const char* needsHdr(const S& /*settings*/, const Setup& setup) {
    return infoOf(setup.mode).hdr ? nullptr : "only in scRGB and PQ";
}

const char* needsScene(const S& /*settings*/, const Setup& setup) {
    return setup.isImage ? "only for the scene" : nullptr;
}

const char* needsImage(const S& /*settings*/, const Setup& setup) {
    return setup.isImage ? nullptr : "only for an image";
}

void addMain(std::vector<Setting>& rows) {
    rows.insert(
        rows.end(),
        {
            {"mode", "Mode", Section::top,
             choice(&S::mode, modeOptions(),
                    [](const Setup& s) { return static_cast<int>(s.mode); }),
             "The backbuffer's format and signal. Auto takes the best that the display accepts."},
            {"exposure", "Exposure", Section::main,
             NumberSetting{&S::exposureStops, -10, 10, "stops"},
             "Multiplies the light before anything else. Each stop doubles it."},
            {"contrast", "Contrast", Section::main, NumberSetting{&S::contrast, 0.25f, 3},
             "Spreads tones away from 18% grey in LogC, as film is graded, so shadows keep their "
             "detail."},
            {"saturation", "Saturation", Section::main, NumberSetting{&S::saturation, 0, 3},
             "Moves colours away from grey of the same luminance. Above 1 they can leave Rec.709."},
            {"gamut", "Gamut", Section::main, choice(&S::gamut, gamutOptions()),
             "The widest colours that are sent. The gate's tubes are Rec.709, P3 and Rec.2020 from "
             "the "
             "inside out.",
             needsHdr},
            {"tonemap", "Tone mapper", Section::main,
             choice(&S::toneMapper, toneMapperOptions(),
                    [](const Setup& s) { return static_cast<int>(s.toneMapper); }),
             "Fits light that is brighter than the display under its peak. Auto is gt7 for the "
             "scene "
             "and bt2390 for images."},
            {"tonemap-mode", "Tone map by", Section::main,
             choice(
                 &S::toneMode,
                 {{"channel", "Channel",
                   "Bright colours shift in hue and fade to white, like film."},
                  {"luminance", "Luminance", "Keeps the hue, but a strong channel can still clip."},
                  {"max-rgb", "Largest channel", "Keeps hue and saturation, and never clips."}}),
             "What the tone curve is applied to.",
             [](const S&, const Setup& s) {
                 return infoOf(s.toneMapper).wholeColor ? "this one maps whole colours" : nullptr;
             }},
            {"peak-nits", "Peak", Section::main,
             nits(&S::peakNits, kMinPeakNits, kMaxPeakNits,
                  [](const Setup& s) { return s.pipeline.peakNits; }),
             "The brightest light that is sent. Above the display's own peak, the display clips or "
             "tone "
             "maps again. Auto is the display's, else 1000.",
             needsHdr},
            {"paper-white", "Paper white", Section::main,
             nits(&S::paperWhiteNits, kMinPaperWhiteNits, kMaxPaperWhiteNits,
                  [](const Setup& s) { return s.pipeline.paperWhiteNits; }),
             "The light of scene value 1.0, the sheet of paper; at most the peak. What lies above "
             "it is "
             "the headroom for highlights. Auto is the display's, else 203."},
        });
}

void addScene(std::vector<Setting>& rows) {
    rows.insert(
        rows.end(),
        {
            {"scene", "Scene", Section::top,
             choice(&S::scene, {{"noon", "Noon", "A bright picture with hard glints."},
                                {"dusk", "Dusk", "The sun in view, and everything down to black."},
                                {"night", "Night", "A dark picture with a few strong lights."}}),
             "The light on the test scene."},
            {"animate", "Animate", Section::scene, SwitchSetting{&S::animate},
             "Lets time run in the window. Space pauses it.", needsScene},
            {"time", "Time", Section::scene,
             NumberSetting{&S::timeSeconds, 0, 100000, "s", 1, true},
             "The moment shown. The same time always gives the same picture.", needsScene},
            {"bloom", "Bloom", Section::scene,
             NumberSetting{&S::bloom, 0, 1, "", 2, false, [](const Setup& s) { return s.bloom; }},
             "A glow around light well above paper white. Auto is 0.25 for the scene and 0 for "
             "images."},
            {"scene-format", "Target format", Section::scene,
             choice(&S::sceneFormat, {{"rgba16f", "RGBA16F", "Half floats: 8 bytes a pixel."},
                                      {"r11g11b10f", "R11G11B10F",
                                       "4 bytes a pixel, no sign, and steps of up to 3%."}}),
             "What the scene is drawn into. Look for bands in the sky with the smaller format.",
             needsScene},
            {"msaa", "MSAA", Section::scene, choice(&S::msaa, {{"1", "Off"}, {"4", "4 samples"}}),
             "Samples per pixel. They are averaged before tone mapping, so very bright edges stay "
             "hard.",
             needsScene},
            {"camera-yaw", "Camera yaw", Section::scene,
             NumberSetting{&S::cameraYawDegrees, -180, 180, "degrees", 1},
             "The camera's angle around the set. Drag the picture to change it.", needsScene},
            {"camera-pitch", "Camera pitch", Section::scene,
             NumberSetting{&S::cameraPitchDegrees, -2, 80, "degrees", 1},
             "The camera's angle above the set. Drag the picture to change it.", needsScene},
            {"camera-distance", "Distance", Section::scene,
             NumberSetting{&S::cameraDistanceMetres, 2, 14, "m", 1},
             "How far the camera is from the middle of the set. The wheel changes it.", needsScene},
        });
}

void addImage(std::vector<Setting>& rows) {
    rows.insert(
        rows.end(),
        {
            {"image", "File", Section::image, imageFile(&S::image),
             "An image to show in place of the scene. A file can also be dropped on the window."},
            {"input-transfer", "Read curve as", Section::image,
             choice(&S::inputTransfer, {{"linear", "Linear"},
                                        {"srgb", "sRGB"},
                                        {"gamma22", "Gamma 2.2"},
                                        {"gamma24", "Gamma 2.4"},
                                        {"pq", "PQ"},
                                        {"hlg", "HLG"}}),
             "How an image, or the scene's 8-bit textures, are decoded. Auto follows the file's "
             "tags. "
             "sRGB and gamma 2.2 differ most in the shadows."},
            {"input-primaries", "Read gamut as", Section::image,
             choice(&S::inputPrimaries, gamutOptions()),
             "The primaries of an image. Auto follows the file's tags.", needsImage},
            {"zoom", "Zoom", Section::image, NumberSetting{&S::zoom, 0.01f, 256, "times", 2, true},
             "Screen pixels per image pixel. Auto fits the image in. The wheel changes it.",
             needsImage},
            {"pan-x", "Pan right", Section::image,
             NumberSetting{&S::panXPixels, -16384, 16384, "px", 0},
             "How far right of the image's centre the view is. Drag the picture to change it.",
             needsImage},
            {"pan-y", "Pan down", Section::image,
             NumberSetting{&S::panYPixels, -16384, 16384, "px", 0},
             "How far below the image's centre the view is. Drag the picture to change it.",
             needsImage},
        });
}

void addTone(std::vector<Setting>& rows) {
    rows.insert(
        rows.end(),
        {
            {"gamma", "Gamma", Section::tone, NumberSetting{&S::gamma, 0.5f, 2},
             "Bends luminance around paper white. Above 1, shadows darken and highlights "
             "brighten."},
            {"tonemap-scale", "Fit SDR curve", Section::tone,
             choice(
                 &S::toneScale,
                 {{"anchored", "Anchored", "Shadows stay where they are as the peak changes."},
                  {"stretch", "Stretch", "Everything brightens with the peak, as in some games."}}),
             "How a curve that was made for SDR is fitted to the display's range.",
             [](const S& settings, const Setup& s) {
                 return infoOf(s.toneMapper).madeForSdr ? needsHdr(settings, s)
                                                        : "only for SDR curves";
             }},
            {"source-peak-nits", "Source peak", Section::tone,
             nits(&S::sourcePeakNits, kMinPeakNits, kMaxPeakNits,
                  [](const Setup& s) { return s.pipeline.sourcePeakNits; }),
             "The level that BT.2390 brings down to the peak. Auto is the source's brightest value "
             "after the grade.",
             [](const S&, const Setup& s) {
                 return s.toneMapper == ToneMapper::bt2390 ? nullptr : "only for BT.2390";
             }},
        });
}

void addOutput(std::vector<Setting>& rows) {
    rows.insert(
        rows.end(),
        {
            {"ui-nits", "UI white", Section::output,
             nits(&S::uiNits, 40, 1000, [](const Setup& s) { return s.pipeline.uiNits; }),
             "The light of white in the panel, which is never graded or tone mapped. Auto is paper "
             "white."},
            {"ui-blend", "UI blend", Section::output,
             choice(&S::uiBlend, {{"srgb10", "sRGB (extended)",
                                   "Blends sRGB signals, so it looks as it did in SDR."},
                                  {"linear", "Linear light",
                                   "Blends light. Bright things shine through dark panels."}}),
             "The space that translucent UI is blended in. Blending PQ codes is never right."},
            {"view", "Simulated view", Section::main,
             choice(
                 &S::view,
                 {{"fitted", "Fitted", "What a display with this peak shows, squeezed into SDR."},
                  {"dimmed", "Dimmed",
                   "All light scaled so that the peak is white. Ratios stay true."},
                  {"raw", "Raw", "The backbuffer's numbers, shown as if they were sRGB."}}),
             "Shows an HDR mode through a pretend display. Auto sends the signal itself where it "
             "can, and is Fitted where it cannot. Files are not affected.",
             needsHdr},
            {"dither", "Dither", Section::output, SwitchSetting{&S::dither},
             "Adds under half a code of noise before rounding, which turns bands into fine grain.",
             [](const S&, const Setup& s) {
                 return s.mode == Mode::scrgb ? "floats need no dither" : nullptr;
             }},
            {"sdr-transfer", "SDR curve", Section::output,
             choice(&S::sdrTransfer,
                    {{"srgb", "sRGB", "The standard's curve, with a straight toe."},
                     {"gamma22", "Gamma 2.2", "What most monitors really decode."}}),
             "The curve that SDR output is encoded with.",
             [](const S&, const Setup& s) { return infoOf(s.mode).hdr ? "only in SDR" : nullptr; }},
            {"hdr-metadata", "HDR metadata", Section::output, SwitchSetting{&S::hdrMetadata},
             "Tells the compositor the peak, MaxCLL and MaxFALL, so that it need not guess how to "
             "tone map.",
             needsHdr},
            {"ui-scale", "UI scale", Section::output, NumberSetting{&S::uiScale, 0.5f, 4, "times"},
             "The size of the panel and its text. Auto follows the desktop's scale."},
            {"vsync", "Vsync", Section::output, SwitchSetting{&S::vsync},
             "Waits for the display's refresh before showing each frame."},
        });
}

void addCompare(std::vector<Setting>& rows) {
    rows.insert(
        rows.end(),
        {
            {"split", "Show", Section::compare,
             choice(&S::split, {{"off", "A only"},
                                {"wipe", "Wipe", "A on the left, and B on the right."},
                                {"difference", "Heat map",
                                 "ΔE ITP between A and B, where 1 can just be seen."}}),
             "Compares the picture, A, with another, B. Each is encoded into a buffer of its own "
             "mode."},
            {"wipe", "Wipe at", Section::compare, NumberSetting{&S::wipe, 0, 1},
             "Where B starts, as a share of the width. The line on the picture can be dragged too.",
             [](const S& s, const Setup&) {
                 return s.split == Split::wipe ? nullptr : "only for the wipe";
             }},
            {"versus", "B differs by", Section::compare,
             TextSetting{&S::versus, "name=value ...", nullptr,
                         [](const std::string& changes) {
                             Settings scratch;
                             applyChanges(settingsTable(), scratch, changes);
                         }},
             "How B's settings differ from A's, such as: mode=sdr8 tonemap=none"},
            {"versus-image", "B is the file", Section::compare, imageFile(&S::versusImage),
             "An image to be B, shown as the light that it holds. Drop a file on B's side of the "
             "wipe."},
        });
}

// These say what is being looked at, and not how.
bool isFleeting(const Setting& row) {
    return row.section == Section::image || row.section == Section::compare || row.name == "time" ||
           row.name.starts_with("camera-");
}

}  // namespace

SettingsTable settingsTable() {
    static const std::vector<Setting> table = [] {
        std::vector<Setting> rows;
        for (const auto add : {addMain, addScene, addImage, addTone, addOutput, addCompare})
            add(rows);
        for (Setting& row : rows) row.keep = isFleeting(row) ? Keep::inScreenshots : Keep::always;
        return rows;
    }();
    return table;
}

void checkConsistent(const Settings& settings) {
    if (settings.paperWhiteNits && settings.peakNits &&
        *settings.paperWhiteNits > *settings.peakNits) {
        throw InputError(
            fmt::format("--paper-white {} is above --peak-nits {}; it can be at most the peak",
                        *settings.paperWhiteNits, *settings.peakNits));
    }
}

}  // namespace hdrlab
