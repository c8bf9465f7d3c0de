// Keeps the open files in step with the settings, reading them off the main thread.
#pragma once

#include "app/settings/loaded_files.hpp"
#include "renderer/support/background.hpp"
#include "ui/notices.hpp"

namespace hdrlab {

class FileLoader {
public:
    // `files` are those of `settings`. `onDone` is called on the other thread.
    FileLoader(LoadedFiles files, Settings settings, std::function<void()> onDone);

    const LoadedFiles& files() const { return files_; }

    // Starts a read if the settings name other files, and takes over those that have arrived. If
    // they could not be read, the settings go back to the files that stay. True if anything
    // changed.
    bool update(Settings& settings, ui::Notices& notices);

    // "Reading… 40%", or empty.
    std::string activity() const;

private:
    void finish(Background<LoadedFiles>& job, Settings& settings, ui::Notices& notices);

    LoadedFiles files_;
    Settings working_;  // The last settings whose files could all be read.
    std::function<void()> onDone_;
    FilePaths reading_;
    std::atomic<float> progress_ = 0;
    std::optional<Background<LoadedFiles>> job_;
};

}  // namespace hdrlab
