// Keeps the open files in step with the settings and the disk, reading them off the main thread.
#pragma once

#include <deque>

#include "app/state/layered_settings.hpp"
#include "app/window/file_watch.hpp"
#include "renderer/support/background.hpp"
#include "ui/notices.hpp"

namespace hdrlab {

class FileLoader {
public:
    // `files` are those of `settings`. `onDone` is called on another thread, when update() has
    // work.
    FileLoader(LoadedFiles files, Settings settings, std::function<void()> onDone);

    const LoadedFiles& files() const { return files_; }

    // Starts a read if the settings name other files or a file has changed, and takes over those
    // that have arrived. If they could not be read, the settings go back to the files that stay.
    // True if anything changed.
    bool update(LayeredSettings& state, ui::Notices& notices);

    // Moves to the next image in the folder that can be read. The layer stays if that one has it,
    // and the zoom and pan if it is of the same size.
    void stepImage(LayeredSettings& state, bool backward, ui::Notices& notices);

    // "Reading… 40%", or empty.
    std::string activity() const;

private:
    // A file that is being read again, and how it was when that began.
    struct Reload {
        std::string path;
        FileStamp stamp;
    };
    // The images left to try, of which the first is being read.
    struct Step {
        std::deque<std::string> images;
        std::string layer;
    };

    void finish(Background<LoadedFiles>& job, LayeredSettings& state, ui::Notices& notices);
    void finishReload(Background<LoadedFiles>& job, const Reload& reload, const Settings& settings,
                      ui::Notices& notices);
    void goBack(LayeredSettings& state, std::string_view failure) const;
    void stepOn(LayeredSettings& state, const std::string& failure, ui::Notices& notices);

    LoadedFiles files_;
    Settings working_;  // The last settings whose files could all be read.
    std::function<void()> onDone_;
    FilePaths reading_;
    FileWatch watch_;
    std::optional<Reload> reload_;
    std::map<std::string, std::string> complaints_;  // About each file that failed to reload.
    std::string failure_;                            // About the last file that failed to open.
    Step step_;
    std::atomic<float> progress_ = 0;
    std::optional<Background<LoadedFiles>> job_;
};

}  // namespace hdrlab
