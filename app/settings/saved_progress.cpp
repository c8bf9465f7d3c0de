#include "app/settings/saved_progress.hpp"

#include <fmt/core.h>

#include "app/settings/lessons.hpp"
#include "app/settings/toml_settings.hpp"

namespace hdrlab {
namespace {

constexpr int kProgressVersion = 1;

// A later release may have lessons and steps that this one lacks.
std::optional<LessonPlace> placeIn(const toml::table& table) {
    for (const auto& lesson : lessons()) {
        if (table["lesson"] != lesson->name) continue;
        const size_t step = table["step"].value_or(size_t{1});
        return LessonPlace{lesson, step >= 1 && step <= lesson->steps.size() ? step - 1 : 0};
    }
    return std::nullopt;
}

}  // namespace

SavedProgress::SavedProgress(ui::Notices& notices) : notices_(notices) {
    update({});
}

void SavedProgress::note(const LessonPlace& place, bool isDone) {
    if (!place.lesson->number) return;
    update([&] {
        progress_.place = place;
        if (isDone) progress_.done.insert(place.lesson->name);
    });
}

ui::Progress SavedProgress::exchange(ui::Progress next) {
    update([&] { std::swap(progress_, next); });
    return next;
}

void SavedProgress::update(const std::function<void()>& change) {
    // Otherwise a class would see the same warning on every page.
    if (!file_.isWritable()) return change ? change() : void();
    toml::table table;
    file_.read(
        [&](std::string_view text) {
            toml::table read = parseToml(text);
            checkVersion(read, kProgressVersion);
            ui::Progress stored{placeIn(read)};
            if (const toml::array* names = read["done"].as_array()) {
                for (const toml::node& name : *names) stored.done.insert(flagText(name));
            }
            progress_ = std::move(stored);
            table = std::move(read);
        },
        notices_);
    if (!change) return;
    change();

    toml::array done;
    for (const std::string& name : progress_.done) done.push_back(name);
    const std::optional<LessonPlace>& place = progress_.place;
    table.insert_or_assign("version", kProgressVersion);
    table.insert_or_assign("done", done);
    table.insert_or_assign("lesson", place ? place->lesson->name : "");
    table.insert_or_assign("step", static_cast<int64_t>(place ? place->index + 1 : 1));
    file_.write(tomlText(table), notices_);
}

}  // namespace hdrlab
