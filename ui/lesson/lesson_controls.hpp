// The few controls that a step shows.
#pragma once

#include "ui/model.hpp"

namespace hdrlab::ui {

void lessonControls(const Model& model, const LessonPage& page);

}  // namespace hdrlab::ui
