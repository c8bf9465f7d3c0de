// Notices that an open file has changed on its disk. It polls, which also works on network drives,
// and through a link or a folder that is replaced.
#pragma once

#include <chrono>
#include <functional>
#include <mutex>
#include <thread>

#include "app/settings/loaded_files.hpp"

namespace hdrlab {

class ChangeFinder {
public:
    // A file that differs from its stamp, and is as it was at the last look. One that is never left
    // alone is given all the same, after eight more looks.
    std::optional<std::string> look(const FileStamps& stamps);

private:
    struct Change {
        FileStamp stamp;
        int looks = 0;
    };

    std::map<std::string, Change> changes_;
};

// It looks from a thread of its own, so a window with nothing to do stays asleep.
class FileWatch {
public:
    // `onChange` is called on that thread.
    explicit FileWatch(std::function<void()> onChange);

    // Watches these files from now on, and returns one that has changed, if any has.
    std::optional<std::string> changed(const FileStamps& stamps);

private:
    void run(const std::stop_token& stop);

    std::function<void()> onChange_;
    std::mutex mutex_;
    FileStamps stamps_;
    std::optional<std::string> found_;
    std::jthread thread_;
};

}  // namespace hdrlab
