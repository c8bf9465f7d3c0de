#include "app/window/file_watch.hpp"

#include <condition_variable>
#include <utility>

#include "renderer/support/system.hpp"

namespace hdrlab {

std::optional<std::string> ChangeFinder::look(const FileStamps& stamps) {
    constexpr int kMostLooks = 8;
    const std::map<std::string, Change> earlier = std::exchange(changes_, {});
    std::optional<std::string> ready;
    for (const auto& [path, known] : stamps) {
        const FileStamp stamp = stampOf(path);
        if (stamp == known) continue;
        const Change seen = earlier.contains(path) ? earlier.at(path) : Change{known};
        if (!ready && (stamp == seen.stamp || seen.looks >= kMostLooks)) {
            ready = path;
        } else {
            changes_[path] = {stamp, seen.looks + 1};
        }
    }
    return ready;
}

FileWatch::FileWatch(std::function<void()> onChange) : onChange_(std::move(onChange)) {}

void FileWatch::run(const std::stop_token& stop) {
    constexpr std::chrono::milliseconds kPeriod{250};
    ChangeFinder finder;
    std::condition_variable_any sleeper;
    std::unique_lock lock(mutex_);
    while (!sleeper.wait_for(lock, stop, kPeriod, [&] { return stop.stop_requested(); })) {
        const FileStamps stamps = stamps_;
        // A network drive may take long to answer.
        lock.unlock();
        std::optional<std::string> path = finder.look(stamps);
        lock.lock();
        if (!path || stamps != stamps_) continue;
        found_ = std::move(path);
        onChange_();
    }
}

std::optional<std::string> FileWatch::changed(const FileStamps& stamps) {
    if (kIsWeb) {
        // A page's file changes only when one of the same name is opened, and then all at once.
        for (const auto& [path, known] : stamps) {
            if (stampOf(path) != known) return path;
        }
        return std::nullopt;
    }
    if (!stamps.empty() && !thread_.joinable())
        thread_ = std::jthread([this](const std::stop_token& stop) { run(stop); });
    const std::scoped_lock lock(mutex_);
    // What was found against older stamps may have been read since.
    if (std::exchange(stamps_, stamps) != stamps) found_.reset();
    return std::exchange(found_, std::nullopt);
}

}  // namespace hdrlab
