// The badge that tells native from simulated.
#pragma once

#include "ui/panel/status.hpp"

namespace hdrlab::ui {

// In the panel. A brief one keeps the reason in its tooltip.
void badge(const Status& status, bool brief);

// Alone in a corner, while the panel is hidden.
void floatingBadge(const Status& status);

}  // namespace hdrlab::ui
