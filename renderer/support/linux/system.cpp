#include "renderer/support/system.hpp"

#include <dlfcn.h>
#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <system_error>

namespace hdrlab {

std::vector<std::string> startProcess(int argc, char** argv) {
    // Past a file size limit or into a closed pipe, a write then fails and does not kill the
    // program.
    std::signal(SIGXFSZ, SIG_IGN);
    std::signal(SIGPIPE, SIG_IGN);
    return {argv + 1, argv + argc};
}

void becomeWindowProgram() {}

void keepGlLoaded() {
    for (const char* name : {"libGL.so.1", "libGLX.so.0", "libOpenGL.so.0"})
        dlopen(name, RTLD_LAZY | RTLD_NOLOAD | RTLD_NODELETE);
}

void showError(const char* message) {
    std::fprintf(stderr, "hdrlab: %s\n", message);
}

std::string programWord() {
    return "hdrlab";
}

std::string environmentVariable(const char* name) {
    const char* value = std::getenv(name);
    return value != nullptr ? value : "";
}

bool hasX11Display() {
    return !environmentVariable("DISPLAY").empty();
}

bool hasWaylandDisplay() {
    return !environmentVariable("WAYLAND_DISPLAY").empty();
}

bool isErrorOutputATerminal() {
    return isatty(STDERR_FILENO) != 0;
}

std::filesystem::path configFolder() {
    // The XDG specification says to ignore a relative path.
    const std::filesystem::path config = environmentVariable("XDG_CONFIG_HOME");
    if (config.is_absolute()) return config / "hdrlab";
    const std::filesystem::path home = environmentVariable("HOME");
    return home.is_absolute() ? home / ".config/hdrlab" : "";
}

bool runInSubprocess(SubprocessWork work, std::span<const uint8_t> input,
                     std::span<std::byte> result) {
    // Moves all of `result` through a pipe, with read() or write().
    const auto transfer = [result](int pipe, auto call) {
        for (std::span rest = result; !rest.empty();) {
            const ssize_t count = call(pipe, rest.data(), rest.size());
            if (count == 0 || (count < 0 && errno != EINTR)) return false;
            if (count > 0) rest = rest.subspan(static_cast<size_t>(count));
        }
        return true;
    };
    std::array<int, 2> ends{};
    if (pipe2(ends.data(), O_CLOEXEC) != 0)
        throw std::system_error(errno, std::generic_category(), "cannot make a pipe");
    const pid_t child = fork();
    const int cause = errno;
    if (child == 0) {
        // A crash here is expected, and should leave neither a message nor a core file.
        close(STDERR_FILENO);
        prctl(PR_SET_DUMPABLE, 0);
        close(ends[0]);
        try {
            work(input, result);
        } catch (...) {
            _exit(1);
        }
        _exit(transfer(ends[1], write) ? 0 : 1);
    }
    close(ends[1]);
    const bool arrived = child > 0 && transfer(ends[0], read);
    close(ends[0]);
    if (child < 0)
        throw std::system_error(cause, std::generic_category(), "cannot start a process");
    waitpid(child, nullptr, 0);
    return arrived;
}

}  // namespace hdrlab
