#include "app/settings/lessons.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "app/settings/lesson_file.hpp"
#include "app/settings/preset.hpp"
#include "renderer/support/embedded.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/file.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

std::shared_ptr<const Lesson> lessonNamed(const std::string& name) {
    std::vector<std::string_view> names;
    for (const auto& lesson : lessons()) {
        if (lowerCase(name) == lesson->name || name == std::to_string(names.size())) return lesson;
        names.push_back(lesson->name);
    }
    std::error_code absent;
    if (name.find_first_of("./\\") == std::string::npos && !std::filesystem::exists(name, absent)) {
        throw InputError(fmt::format("\"{}\" is neither a file nor one of {}", excerpt(name),
                                     fmt::join(names, ", ")));
    }
    const Bytes bytes = readFile(name, kMaxPresetBytes);
    try {
        Lesson lesson =
            parseLesson(decodeText(asText(bytes)), std::filesystem::path(name).parent_path());
        lesson.name = name;
        return std::make_shared<const Lesson>(std::move(lesson));
    } catch (const InputError& error) {
        throw InputError(fmt::format("{}, {}", name, error.what()));
    }
}

}  // namespace

std::span<const std::shared_ptr<const Lesson>> lessons() {
    static const auto all = [] {
        std::vector<std::shared_ptr<const Lesson>> read;
        // A file is named for its number and its lesson: 03-pq.
        for (const std::string& file : embeddedNames("assets/lessons/")) {
            Lesson lesson = parseLesson(embeddedFile(fmt::format("assets/lessons/{}.toml", file)));
            lesson.number = read.size();
            lesson.name = file.substr(file.find('-') + 1);
            read.push_back(std::make_shared<const Lesson>(std::move(lesson)));
        }
        return read;
    }();
    return all;
}

LessonPlace findLesson(std::string_view text) {
    // A path may have a colon of its own.
    size_t colon = text.rfind(':');
    if (text.find_first_of("./\\", colon) != std::string_view::npos) colon = std::string_view::npos;
    LessonPlace place{lessonNamed(std::string(text.substr(0, colon)))};
    for (; place.index < place.lesson->steps.size(); ++place.index) {
        if (colon == std::string_view::npos ||
            text.substr(colon + 1) == std::to_string(place.index + 1))
            return place;
    }
    throw InputError(
        fmt::format("lesson {} has steps 1 to {}", place.lesson->name, place.lesson->steps.size()));
}

std::optional<LessonPlace> neighbourOf(const LessonPlace& place, bool backward) {
    const std::optional<size_t> number = place.lesson->number;
    if (backward ? place.index > 0 : !place.isLast())
        return LessonPlace{place.lesson, backward ? place.index - 1 : place.index + 1};
    if (!number || *number == (backward ? 0 : lessons().size() - 1)) return std::nullopt;
    const auto& other = lessons()[backward ? *number - 1 : *number + 1];
    return LessonPlace{other, backward ? other->steps.size() - 1 : 0};
}

}  // namespace hdrlab
