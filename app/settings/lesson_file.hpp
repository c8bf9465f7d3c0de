// Reading a lesson's file. docs/teaching.md has the format.
#pragma once

#include <filesystem>

#include "renderer/course/lesson.hpp"

namespace hdrlab {

inline constexpr int kLessonVersion = 1;

// Relative paths start at `folder`. Throws InputError with the line and the cause.
Lesson parseLesson(std::string_view text, const std::filesystem::path& folder = {});

}  // namespace hdrlab
