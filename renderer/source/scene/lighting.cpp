#include "renderer/source/scene/lighting.hpp"

namespace hdrlab {
namespace {

constexpr Lighting kNoon{
    .sunAzimuthDegrees = -112,
    .sunElevationDegrees = 50,
    .sunDisc = {60, 58, 54},
    .sunLight = {1.55f, 1.45f, 1.28f},
    .sunGlow = {0.9f, 0.85f, 0.75f},
    .zenith = {0.05f, 0.17f, 0.55f},
    .midSky = {0.13f, 0.36f, 0.85f},
    .horizon = {0.62f, 0.80f, 1.0f},
    .cloudLit = {2.3f, 2.25f, 2.15f},
    .cloudShade = {0.62f, 0.72f, 0.9f},
    .cloudCover = 0.45f,
    .stars = false,
    .water = {0.0f, 0.10f, 0.17f},
    .glitter = 1,
    .afterDark = 0,
    .lampLight = {0.3f, 0.24f, 0.17f},
    .neon = 2.0f,
};

constexpr Lighting kDusk{
    .sunAzimuthDegrees = 3.6f,
    .sunElevationDegrees = 2.0f,
    .sunDisc = {64, 36, 14},
    .sunLight = {4.0f, 1.55f, 0.42f},
    .sunGlow = {1.5f, 0.5f, 0.06f},
    .zenith = {0.004f, 0.022f, 0.085f},
    .midSky = {0.018f, 0.062f, 0.19f},
    .horizon = {0.60f, 0.19f, 0.09f},
    .cloudLit = {1.3f, 0.38f, 0.15f},
    .cloudShade = {0.045f, 0.04f, 0.09f},
    .cloudCover = 0.5f,
    .stars = false,
    .water = {0.003f, 0.012f, 0.025f},
    .glitter = 0.035f,
    .afterDark = 0.6f,
    .lampLight = {1.7f, 1.42f, 1.08f},
    .neon = 2.0f,
};

constexpr Lighting kNight{
    .sunAzimuthDegrees = -7.5f,
    .sunElevationDegrees = 9,
    .sunDisc = {4.2f, 4.5f, 5.0f},
    .sunLight = {0.12f, 0.17f, 0.3f},
    .sunGlow = {0.022f, 0.034f, 0.065f},
    .zenith = {0.002f, 0.0045f, 0.018f},
    .midSky = {0.0035f, 0.009f, 0.032f},
    .horizon = {0.014f, 0.03f, 0.066f},
    .cloudLit = {0.07f, 0.1f, 0.17f},
    .cloudShade = {0.005f, 0.009f, 0.022f},
    .cloudCover = 0.42f,
    .stars = true,
    .water = {0.0001f, 0.0004f, 0.001f},
    .glitter = 0.1f,
    .afterDark = 1,
    .lampLight = {1.5f, 1.2f, 0.85f},
    .neon = 2.0f,
};

}  // namespace

const Lighting& lightingOf(Scene scene) {
    if (scene == Scene::noon) return kNoon;
    return scene == Scene::dusk ? kDusk : kNight;
}

}  // namespace hdrlab
