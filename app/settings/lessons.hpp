// The course in assets/lessons/, and a lecturer's own lessons.
#pragma once

#include "renderer/course/lesson.hpp"

namespace hdrlab {

// Each is at the index of its number, so the overview is first.
std::span<const std::shared_ptr<const Lesson>> lessons();

// From a name, a number or a file, with a step after a colon if wanted: "pq", "3" or "pq:2". Throws
// InputError.
LessonPlace findLesson(std::string_view text);

// The step before or after it, which may be in another lesson. Empty at the ends.
std::optional<LessonPlace> neighbourOf(const LessonPlace& place, bool backward);

}  // namespace hdrlab
