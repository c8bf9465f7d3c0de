// The words of the badge: whether what is on screen is native or simulated, and why. No ImGui.
#pragma once

#include "renderer/present/abilities.hpp"

namespace hdrlab::ui {

struct Status {
    bool native = false;
    std::string headline;
    std::string detail;
};

Status statusOf(const Abilities& abilities, const ModeChoice& choice, View view);

}  // namespace hdrlab::ui
