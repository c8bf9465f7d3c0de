// A real Wayland compositor with a session of its own. It must name its socket "test".
#pragma once

#include <csignal>

#include "tests/support/process.hpp"

namespace hdrlab::test {

class Compositor {
public:
    explicit Compositor(const Words& command, const Words& environment = {})
        : process_(
              Words{"dbus-run-session", "--"} + command,
              environment + Words{"XDG_RUNTIME_DIR=" + folder_.path(), "LIBGL_ALWAYS_SOFTWARE=1"}) {
        if (!waitUntil([&] { return std::filesystem::exists(folder_ / "test"); })) {
            throw std::runtime_error(command.front() + " did not start: " + process_.soFar().err);
        }
    }

    Words environment() const {
        return {"XDG_RUNTIME_DIR=" + folder_.path(), "WAYLAND_DISPLAY=test"};
    }
    void kill() const { ::kill(-process_.id(), SIGKILL); }

private:
    TempFolder folder_;
    Process process_;
};

inline Words mutter(const Words& flags) {
    return Words{"mutter", "--wayland", "--no-x11", "--wayland-display", "test"} + flags;
}

inline bool mutterCanNest() {
    return contains(run({"mutter", "--help"}).out, "--nested");
}

}  // namespace hdrlab::test

#define SKIP_WITHOUT_COMPOSITORS()                    \
    if (std::getenv("HDRLAB_COMPOSITORS") == nullptr) \
    GTEST_SKIP() << "run scripts/test --compositors"
