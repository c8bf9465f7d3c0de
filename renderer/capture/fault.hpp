// What can be wrong with a captured program: a finding is a warning, and a fault ends the capture.
#pragma once

#include <stdexcept>
#include <string>
#include <vector>

namespace hdrlab::capture {

struct Finding {
    std::string id;  // For scripts: "pq-in-8-bits".
    std::string message;
    std::string fix;
    std::vector<std::string> disconnects;  // The desktops that end the connection for it.
};

struct Fault : std::runtime_error {
    // Each is hdrlab's exit status too.
    enum Kind {
        crashed = 4,
        noWindow,
        hung,
        ignoredSigterm,
        shrankMemory,
        hugeBuffer,
        unsupported,
        missingFrame
    };

    Fault(Kind what, const std::string& message) : std::runtime_error(message), kind(what) {}
    Kind kind;
};

}  // namespace hdrlab::capture
