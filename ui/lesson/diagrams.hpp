// The overview's diagrams. Each fills what is left of the current window.
#pragma once

#include "renderer/settings/frame.hpp"

namespace hdrlab::ui {

// Everyday things on a scale of nits, with what displays reach.
void everydayNitsDiagram();
// The stages from the scene to the display, with the paper's and the sun's values at each.
void pipelineDiagram(const Side& side);

}  // namespace hdrlab::ui
