// All of the UI: the panel, and what is laid over the picture.
#pragma once

#include "ui/browser/browser.hpp"
#include "ui/cards/card_deck.hpp"
#include "ui/form.hpp"
#include "ui/lesson/lesson_view.hpp"
#include "ui/panel/panel.hpp"

namespace hdrlab::ui {

class Interface {
public:
    void draw(const Model& model);
    // Call it next, with the commands carried out, or a drag would leave them on the wrong pixels.
    void drawPixelValues(const Model& model) const;

    // Call it before viewport(). A lesson puts the panel away until it is over.
    void setLesson(const std::optional<LessonPage>& page);
    // The picture's area, at this many pixels per point.
    Viewport viewport(glm::ivec2 size, float scale, const Settings& settings) const;

    Form form;
    Panel panel;
    Browser browser;

private:
    Viewport stackedViewport(glm::ivec2 size, float scale, const Settings& settings) const;
    void beginFrame(const Model& model);
    bool showsCards(const Settings& settings) const {
        return !lesson_ || !lesson_->step().showsFigure(settings);
    }

    CardDeck cards_;
    LessonView lessonView_;
    std::optional<LessonPlace> lesson_;
    std::optional<int> columnPixels_;  // As in the last frame.
    double wheelSeconds_ = -1;         // When the wheel last turned.
};

}  // namespace hdrlab::ui
