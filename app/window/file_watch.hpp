// Notices that an open file has changed on its disk. It polls, which also works on network drives,
// and through a link or a folder that is replaced.
#pragma once

#include <chrono>

#include "app/settings/loaded_files.hpp"

namespace hdrlab {

class FileWatch {
public:
    using Clock = std::chrono::steady_clock;
    static constexpr std::chrono::duration<double> kPeriod{0.25};

    // A file that differs from its stamp, once it has been left alone for a period. One that is
    // never left alone is given all the same after a while. Between periods this does nothing.
    std::optional<std::string> changed(const FileStamps& stamps, Clock::time_point now);

private:
    struct Change {
        FileStamp stamp;
        Clock::time_point since;
    };

    Clock::time_point lastLook_;
    std::map<std::string, Change> changes_;
};

}  // namespace hdrlab
