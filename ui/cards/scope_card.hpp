// A scope's card, and the overlays' legends.
#pragma once

#include "ui/model.hpp"
#include "ui/widgets/bitmap.hpp"
#include "ui/widgets/plot.hpp"

namespace hdrlab::ui {

class ScopeCard {
public:
    static const ChoiceSetting::Option& optionOf(Scope scope);

    // All but the title. `mostHeight` is for the plot, whose height it returns.
    float draw(const Model& model, Scope scope, bool withNumbers, float mostHeight);
    // The first scope's plot alone, filling the current window.
    void drawLarge(const Model& model);
    // Frees the plot while the card is closed.
    void close() { bitmap_.reset(); }

private:
    float drawPlot(const Model& model, Scope scope, PlotRoom room);

    std::optional<Bitmap> bitmap_;
    std::pair<Scope, int> version_;  // What the bitmap holds.
};

void overlayLegend(const Model& model);

}  // namespace hdrlab::ui
