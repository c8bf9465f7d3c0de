#include "app/settings/lessons.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "app/settings/toml_settings.hpp"
#include "renderer/support/embedded.hpp"
#include "renderer/support/error.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab {
namespace {

// A file is named for its place and its lesson: 03-pq.
Lesson readLesson(const std::string& file) {
    const toml::table table = parseToml(embeddedFile(fmt::format("assets/lessons/{}.toml", file)));
    Lesson lesson{file.substr(file.find('-') + 1), table["title"].value_or("")};
    for (const toml::node& node : *table["step"].as_array()) {
        const toml::table& step = *node.as_table();
        lesson.steps.push_back({Overrides::parse(step["settings"].value_or("")),
                                step["control"].value_or(""), step["text"].value_or(""),
                                step["pictured"].value_or(false)});
    }
    return lesson;
}

}  // namespace

std::span<const Lesson> lessons() {
    static const std::vector<Lesson> all = [] {
        std::vector<Lesson> read;
        for (const std::string& file : embeddedNames("assets/lessons/"))
            read.push_back(readLesson(file));
        return read;
    }();
    return all;
}

LessonPlace findLesson(std::string_view text) {
    const size_t colon = text.find(':');
    const std::string name = lowerCase(text.substr(0, colon));
    std::vector<std::string_view> names;
    for (const Lesson& lesson : lessons()) {
        names.push_back(lesson.name);
        if (name != lesson.name && name != std::to_string(names.size())) continue;
        for (size_t step = 0; step < lesson.steps.size(); ++step) {
            if (colon == std::string_view::npos ||
                text.substr(colon + 1) == std::to_string(step + 1))
                return {names.size() - 1, step};
        }
        throw InputError(
            fmt::format("lesson {} has steps 1 to {}", lesson.name, lesson.steps.size()));
    }
    throw InputError(fmt::format("\"{}\" is not one of {}", excerpt(name), fmt::join(names, ", ")));
}

}  // namespace hdrlab
