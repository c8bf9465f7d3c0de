// The set: a terrace by the sea with a round gate, and what stands on it. No GL.
// Lengths are metres. y is up, the floor is at y = 0, and the camera looks along -z.
#pragma once

#include <glm/mat4x4.hpp>

#include "renderer/settings/settings.hpp"
#include "renderer/source/scene/shapes.hpp"

namespace hdrlab {

enum class Material {
    plain,
    wood,
    chart,
    neon,
    lamp,
    paper,
    gradient,
    floor,
    sea,
    gate,
    // Only at high quality.
    marble,
    glass,
    pier,
    waves,
    brushed,
    scale
};

inline constexpr glm::vec2 kFloorHalfSize{14, 9};
inline constexpr float kSeaHalfSize = 3000;

struct Prop {
    Shape shape;
    glm::mat4 worldFromObject{1};
    Material material = Material::plain;
    glm::vec3 color{1};  // Linear Rec.709.
    float roughness = 0.5f;
    float metal = 0;
    glm::vec3 halfSize{1};        // For materials that are laid over the whole shape.
    Gamut gamut = Gamut::rec709;  // For neon.
    int probe = 0;                // The viewpoint that its reflections are taken from.
    glm::vec3 spinAxis{0, 1, 0};
    float spinTurnsPerSecond = 0;
};

struct Set {
    std::vector<Prop> props;
    std::vector<glm::vec3> probes;  // Probe 0 is in the open; the others are inside one prop each.

    // Simple stand-ins for the props, which cast the shadows.
    std::vector<glm::vec4> balls;  // Centre and radius.
    glm::vec3 benchCentre;
    glm::vec3 benchHalfSize;
    glm::vec3 gateCentre;
    glm::vec2 gateRadii;  // Inner and outer.

    // Those that only high quality has use for.
    glm::vec4 glassBall;
    glm::vec4 column;             // The middle of its top, and its radius.
    glm::vec4 lampFoot;           // Likewise.
    glm::vec4 roller;             // The right one of the two under the gate: its centre and radius.
    std::vector<glm::vec4> rods;  // Each is its two ends, with the radius.
    std::vector<glm::vec4> cards;  // Each is its centre, then two unit axes with the half sizes.

    glm::vec3 orreryCentre;
    float orreryRadius;  // All that moves on the floor stays within it.
    glm::vec3 lampPosition;
    glm::vec4 floorBounds;  // The least x and z, then the greatest.
    float seaLevel;
};

Set buildSet(Quality quality, const Shapes& shapes);

glm::mat4 poseAt(const Prop& prop, float timeSeconds);

// A column for each of the orrery's three rings: its axis and its radius.
glm::mat4 ringsAt(const Set& set, float timeSeconds);

}  // namespace hdrlab
