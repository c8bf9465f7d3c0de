// The things that a lesson can point at, and where they are on screen. No GL.
#pragma once

#include <span>

#include "renderer/settings/frame.hpp"

namespace hdrlab {

struct Mark {
    std::string_view name;
    std::string_view label;
    std::string_view needs;  // What isShown() asks for, in words.
    bool (*isShown)(const Settings&);
    // A prop, or else a share of the pattern or the HUD, with a radius as a share of its height.
    std::variant<Landmark, Spot> place;
    glm::vec2 labelWay;  // Where there is room for its label. Y is downward.
    bool isBar = false;  // It runs across the picture.
};

std::span<const Mark> markTable();

struct PlacedMark {
    const Mark* mark;
    Spot spot;  // In pixels from the top left. The light is read at its centre.
    glm::vec2 labelWay;
    bool operator==(const PlacedMark&) const = default;
};

// Leaves out those that are not in view. One that the wipe goes through is placed on both sides.
std::vector<PlacedMark> placeMarks(std::span<const Mark* const> marks, const Frame& frame);

}  // namespace hdrlab
