// Everything that the user can set. app/settings_table.cpp gives each its name, range and help.
// An empty optional is "auto".
#pragma once

#include <optional>
#include <string>

#include "renderer/color/color_space.hpp"
#include "renderer/color/tone_mappers.hpp"
#include "renderer/color/transfer.hpp"

namespace hdrlab {

enum class Scene { noon, dusk, night };
enum class SceneFormat { rgba16f, r11g11b10f };
enum class Msaa { off, x4 };
enum class UiBlend { srgb10 = glsl::kBlendSrgb10, linear = glsl::kBlendLinear };
enum class View { fitted = glsl::kViewFitted, dimmed = glsl::kViewDimmed, raw = glsl::kViewRaw };

enum class Split { off, wipe, difference };

struct Settings {
    std::optional<Mode> mode;

    Scene scene = Scene::dusk;
    SceneFormat sceneFormat = SceneFormat::rgba16f;
    Msaa msaa = Msaa::x4;
    std::optional<float> bloom;
    float timeSeconds = 0;
    bool animate = true;
    float cameraYawDegrees = 0;
    float cameraPitchDegrees = 1.5f;
    float cameraDistanceMetres = 7.5f;

    std::string image;  // If set, it is shown in place of the scene.
    std::optional<Transfer> inputTransfer;
    std::optional<Gamut> inputPrimaries;
    std::optional<float> zoom;  // Screen pixels per image pixel.
    float panXPixels = 0;       // From the image's centre to the view's, rightward.
    float panYPixels = 0;       // The same, downward.

    float exposureStops = 0;
    float contrast = 1;
    float saturation = 1;
    float gamma = 1;
    Gamut gamut = Gamut::rec2020;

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
    bool hdrMetadata = true;
    bool vsync = true;

    Split split = Split::off;
    float wipe = 0.5f;        // Where side B starts, as a share of the picture's width.
    std::string versus;       // How side B's settings differ: "mode=sdr8 exposure=1".
    std::string versusImage;  // A file to be side B.

    bool operator==(const Settings&) const = default;
};

}  // namespace hdrlab
