// Running other programs, never through a shell.
#pragma once

#include <sys/types.h>

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "tests/support/files.hpp"

namespace hdrlab::test {

using Words = std::vector<std::string>;

// How long a test waits for what should happen. It only ends a hang, so it is far beyond what the
// slowest machine needs. A shorter time suits only what is tried again, or must not happen.
inline constexpr double kPatienceSeconds = 280;

struct Outcome {
    int status = -1;  // The exit code, or 128 plus the signal that ended it.
    std::string out;
    std::string err;
    long peakMebibytes = 0;  // Of resident memory, once it has ended.
};

class Process {
public:
    // `environment` holds NAME=value. The child sees no display and none of the user's settings
    // unless it names them.
    explicit Process(Words command, const Words& environment = {});
    Process(const Process&) = delete;
    Process& operator=(const Process&) = delete;
    ~Process();

    pid_t id() const { return id_; }
    bool isRunning();
    Outcome soFar() const;
    // Kills it if it takes longer than this.
    Outcome finish(double seconds = kPatienceSeconds);
    void signal(int number) const;

private:
    TempFolder folder_;
    pid_t id_ = -1;
    int status_ = -1;
    long peakMebibytes_ = 0;
};

Outcome run(const Words& command, const Words& environment = {});
// What starts the program under test.
inline Words hdrlabProgram{builtFile("hdrlab")};
Words hdrlabCommand(const Words& arguments);
Outcome runHdrlab(const Words& arguments, const Words& environment = {});

// Runs a program that must succeed, and returns its standard output. Throws if it fails.
std::string runTool(const Words& command, const Words& environment = {});

// Gives this process a child's environment while it lives, for tests that open a window themselves.
class ScopedEnvironment {
public:
    explicit ScopedEnvironment(const Words& environment);
    ScopedEnvironment(const ScopedEnvironment&) = delete;
    ScopedEnvironment& operator=(const ScopedEnvironment&) = delete;
    ~ScopedEnvironment();

private:
    void set(const std::string& name, const char* value);

    std::map<std::string, std::optional<std::string>> before_;
};

bool isInstalled(const std::string& program);

// Polls until `condition` holds. False if it still does not after this long.
bool waitUntil(const std::function<bool()>& condition, double seconds = kPatienceSeconds);

Words operator+(Words first, const Words& second);

}  // namespace hdrlab::test

#define SKIP_WITHOUT(program) \
    if (!hdrlab::test::isInstalled(program)) GTEST_SKIP() << (program) << " is not installed"
