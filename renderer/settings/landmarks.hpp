// Where the camera is, and where it sees the props that it can aim at. No GL.
#pragma once

#include <glm/vec2.hpp>
#include <glm/vec3.hpp>

#include "renderer/settings/settings.hpp"

namespace hdrlab {

struct Orbit {
    float yawDegrees;
    float pitchDegrees;
    float distanceMetres;

    glm::vec3 back() const;  // From the middle of the set toward the eye.
    glm::vec3 eye() const;
    bool operator==(const Orbit&) const = default;
};

// A round part of a picture. Y is downward.
struct Spot {
    glm::vec2 centre;
    float radius;
    bool operator==(const Spot&) const = default;
};

// The camera of the scene, or the one that the sample image was taken with.
Orbit orbitOf(const Settings& settings);

// On a plane one metre in front of the eye, from the middle of the view.
Spot spotOf(Landmark landmark, const Orbit& orbit);

// Half the height of that plane in a picture of this shape, with no zoom.
float tanHalfHeightAt(float aspect);

}  // namespace hdrlab
