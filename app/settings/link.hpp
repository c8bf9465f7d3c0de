// The query of a link to the page: "scene=night&peak-nits=600", or "lesson=3".
#pragma once

#include "app/settings/flags.hpp"
#include "renderer/course/lesson.hpp"

namespace hdrlab {

struct Link {
    // If it has any setting, it has the whole picture's, so that everyone sees the same.
    Overrides overrides;
    SettingFlags flags;  // Those that it names.
    std::optional<LessonPlace> lesson;
    bool presents = false;
    std::vector<std::string> complaints;  // One for each part that was left out.
};

Link parseLink(std::string_view query);

// A link cannot carry a file. These are the same settings with only the built-in ones.
Settings withoutOwnFiles(const Settings& settings);

// The query that shows this picture. It has no preference but the mode.
std::string queryOf(const Settings& settings);
std::string queryOf(const LessonPlace& place);

}  // namespace hdrlab
