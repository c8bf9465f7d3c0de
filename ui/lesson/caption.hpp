// The band under the picture that holds a step's text, its controls and the way to the next.
#pragma once

#include "ui/model.hpp"

namespace hdrlab::ui {

class Caption {
public:
    // `showsPanel` is changed by one of its buttons.
    void draw(const Model& model, const LessonPage& page, bool& showsPanel);
    float heightPoints() const { return heightPoints_; }

private:
    // It suits every step of the course at 1280 points, so the picture keeps its size.
    static constexpr float kUsualHeightPoints = 146;

    float heightPoints_ = kUsualHeightPoints;
    // What the height was found for.
    LessonPlace place_;
    float width_ = 0;
    std::pair<bool, std::optional<size_t>> verdict_;  // Whether it was solved, and the guess.
};

}  // namespace hdrlab::ui
