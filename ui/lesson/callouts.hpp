// A lesson's marks: an arrow to each, and a label with its light.
#pragma once

#include "ui/model.hpp"

namespace hdrlab::ui {

void callouts(const Model& model, const LessonStep& step);

}  // namespace hdrlab::ui
