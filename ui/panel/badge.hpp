// The badge that tells native from simulated.
#pragma once

#include "ui/model.hpp"
#include "ui/panel/status.hpp"

namespace hdrlab::ui {

// In the panel. A brief one keeps the reason in its tooltip.
void badge(const Status& status, bool brief);

// Alone in a corner, while the panel is hidden.
void floatingBadge(const Status& status);

// For a small screen: one line, which a click opens and closes.
void foldingBadge(const Model& model, const Status& status);

}  // namespace hdrlab::ui
