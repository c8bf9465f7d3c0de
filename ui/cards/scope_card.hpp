// The scopes' card, and the overlays' legends.
#pragma once

#include "ui/model.hpp"
#include "ui/widgets/bitmap.hpp"

namespace hdrlab::ui {

class ScopeCard {
public:
    void draw(const Model& model);
    // Frees the plot while the card is closed.
    void close() { plot_.reset(); }

private:
    std::optional<Bitmap> plot_;
    int plotSerial_ = 0;
};

void overlayLegend(const Model& model);

}  // namespace hdrlab::ui
