// What the test scene says about itself, and what a picture of it depends on. No GL.
#pragma once

#include "renderer/settings/frame.hpp"
#include "renderer/settings/landmarks.hpp"

namespace hdrlab {

// No colour of the scene is negative in Rec.2020, so it survives the unsigned R11G11B10F.
inline constexpr Primaries kScenePrimaries = kRec2020;

// Its brightest light, in units of paper white: about 10,000 nits at the usual paper white.
inline constexpr float kScenePeak = 49;

// All its motion repeats after this long.
inline constexpr float kSceneLoopSeconds = 1000;

struct SceneView {
    Scene scene;
    float timeSeconds;
    Orbit orbit;
    Landmark lookAt;
    float zoom;
    int samples;
    Transfer textureTransfer;
    PictureArea area;
    bool isAnimated;  // If not, the picture is the same to the last bit, whatever came before it.
    bool operator==(const SceneView&) const = default;
};

inline SceneView sceneViewOf(const Settings& settings, const Viewport& viewport) {
    const Transfer transfer = settings.inputTransfer.value_or(Transfer::srgb);
    return {.scene = settings.scene,
            .timeSeconds = settings.timeSeconds,
            .orbit = orbitOf(settings),
            .lookAt = settings.lookAt,
            .zoom = settings.cameraZoom,
            .samples = settings.msaa == Msaa::x4 ? 4 : 1,
            .textureTransfer = isAbsolute(transfer) ? Transfer::srgb : transfer,
            .area = sceneAreaOf(viewport),
            .isAnimated = settings.animate};
}

// Colours are written in linear Rec.709, which is easier to picture, and shaded in Rec.2020.
inline glm::vec3 sceneColor(glm::vec3 rec709) {
    static const glm::mat3 matrix = conversion(kScenePrimaries, kRec709);
    return matrix * rec709;
}

}  // namespace hdrlab
