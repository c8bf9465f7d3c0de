// All of the UI: the panel, and what is laid over the picture.
#pragma once

#include "ui/browser/browser.hpp"
#include "ui/cards/card_deck.hpp"
#include "ui/panel/panel.hpp"

namespace hdrlab::ui {

class Interface {
public:
    // `replan` gives the frame for the settings as they are by then. `activity` says what is under
    // way, if anything.
    void draw(const Model& model, const std::function<Frame()>& replan, std::string_view activity);

    // These take effect in the next draw().
    void openLesson(size_t lesson, size_t step);
    void turnPage(int by) { pageTurns_ += by; }

    // The picture's area, at this many pixels per point.
    Viewport viewport(glm::ivec2 size, float scale, const Settings& settings) const;
    const Settings& userSettings(const Settings& current) const {
        return guides_.userSettings(current);
    }

    Panel panel;
    Browser browser;

private:
    GuideHost guides_;
    CardDeck cards_;
    std::optional<std::pair<size_t, size_t>> lessonToOpen_;
    int pageTurns_ = 0;
    std::optional<int> columnPixels_;  // In the last frame.
};

}  // namespace hdrlab::ui
