// All that a lesson puts on the screen: its caption, its figure and its marks.
#pragma once

#include "ui/cards/scope_card.hpp"
#include "ui/lesson/caption.hpp"

namespace hdrlab::ui {

class LessonView {
public:
    // Takes the room that it needs from `viewport`, at this many pixels per point.
    void makeRoom(Viewport& viewport, const LessonStep& step, const Settings& settings,
                  float scale) const;
    int captionHeight(float scale) const {
        return static_cast<int>(caption_.heightPoints() * scale);
    }
    void draw(const Model& model, const LessonPage& page, bool& showsPanel);

private:
    void figure(const Model& model, const LessonStep& step);

    Caption caption_;
    ScopeCard scope_;
    glm::vec2 solidDegrees_{38, 10};
};

}  // namespace hdrlab::ui
