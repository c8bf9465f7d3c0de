// All of the UI: the panel, and what is laid over the picture.
#pragma once

#include "ui/browser/browser.hpp"
#include "ui/cards/card_deck.hpp"
#include "ui/panel/panel.hpp"

namespace hdrlab::ui {

class Interface {
public:
    void draw(const Model& model);
    // Call it next, with the commands carried out, or a drag would leave them on the wrong pixels.
    void drawPixelValues(const Model& model) const;

    // The picture's area, at this many pixels per point.
    Viewport viewport(glm::ivec2 size, float scale, const Settings& settings) const;

    Panel panel;
    Browser browser;

private:
    void beginFrame(const Model& model);

    CardDeck cards_;
    // As they were in the last frame.
    std::optional<GuidePage> guide_;
    std::optional<int> columnPixels_;
    double wheelSeconds_ = -1;  // When the wheel last turned.
};

}  // namespace hdrlab::ui
