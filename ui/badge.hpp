// The badge that tells native from simulated.
#pragma once

#include "ui/status.hpp"

namespace hdrlab::ui {

// In the panel, with the reason.
void badge(const Status& status);

// Alone in a corner, while the panel is hidden.
void floatingBadge(const Status& status);

}  // namespace hdrlab::ui
