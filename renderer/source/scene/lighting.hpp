// The three lights. Colours are linear Rec.709, with 1.0 = paper white.
#pragma once

#include "renderer/settings/settings.hpp"

namespace hdrlab {

struct Lighting {
    float sunAzimuthDegrees;  // From straight ahead, rightward.
    float sunElevationDegrees;
    glm::vec3 sunDisc;   // The sun or moon as seen.
    glm::vec3 sunLight;  // What it makes of a white surface that faces it.
    glm::vec3 sunGlow;   // The haze around it.
    glm::vec3 zenith;
    glm::vec3 midSky;
    glm::vec3 horizon;
    glm::vec3 cloudLit;
    glm::vec3 cloudShade;
    float cloudCover;
    bool stars;
    glm::vec3 water;
    float glitter;        // The share of `sunLight` that the waves are given, to match `sunDisc`.
    float afterDark;      // How far the lights on the pier and the islands are turned up.
    glm::vec3 lampLight;  // What it makes of a white surface one metre away.
    float neon;           // A tube's largest channel.
};

const Lighting& lightingOf(Scene scene);

}  // namespace hdrlab
