#include "app/window/file_watch.hpp"

#include <utility>

namespace hdrlab {

std::optional<std::string> FileWatch::changed(const FileStamps& stamps, Clock::time_point now) {
    constexpr std::chrono::seconds kLongestWait{2};
    if (now - lastLook_ < kPeriod) return std::nullopt;
    lastLook_ = now;

    const std::map<std::string, Change> earlier = std::exchange(changes_, {});
    std::optional<std::string> ready;
    for (const auto& [path, known] : stamps) {
        const FileStamp stamp = stampOf(path);
        if (stamp == known) continue;
        const auto seen = earlier.find(path);
        if (seen == earlier.end()) {
            changes_[path] = {stamp, now};
        } else if (!ready &&
                   (stamp == seen->second.stamp || now - seen->second.since >= kLongestWait)) {
            ready = path;
        } else {
            changes_[path] = {stamp, seen->second.since};
        }
    }
    return ready;
}

}  // namespace hdrlab
