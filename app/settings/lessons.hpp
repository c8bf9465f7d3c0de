// The lessons in assets/lessons/.
#pragma once

#include "renderer/inspect/lesson.hpp"

namespace hdrlab {

std::span<const Lesson> lessons();

struct LessonPlace {
    size_t lesson = 0;
    size_t step = 0;
};

// From a name or a number, with a step after a colon if wanted: "pq", "3" or "pq:2". Throws
// InputError.
LessonPlace findLesson(std::string_view text);

}  // namespace hdrlab
