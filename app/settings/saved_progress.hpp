// How far the user has got in the course, kept in progress.toml.
#pragma once

#include "app/settings/config_file.hpp"
#include "ui/lesson_page.hpp"

namespace hdrlab {

// A lecturer's own lessons are not recorded.
class SavedProgress {
public:
    explicit SavedProgress(ui::Notices& notices);

    const ui::Progress& get() const { return progress_; }

    // `isDone` says that the lesson's task has been solved.
    void note(const LessonPlace& place, bool isDone);
    // Returns what it was.
    ui::Progress exchange(ui::Progress next);

private:
    // Reads the file, so that what another window wrote stays, and writes it if `change` is given.
    void update(const std::function<void()>& change);

    ui::Notices& notices_;
    ConfigFile file_{"progress.toml"};
    ui::Progress progress_;
};

}  // namespace hdrlab
