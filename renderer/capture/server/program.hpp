// The program that is captured, and every process that it starts.
#pragma once

#include <sys/types.h>

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

namespace hdrlab::capture {

class Program {
public:
    // It gets no input, and its output goes to our standard error. Throws InputError.
    Program(std::vector<std::string> command, std::vector<std::string> environment);
    Program(const Program&) = delete;
    Program& operator=(const Program&) = delete;
    // Kills whatever is left.
    ~Program();

    // The first process's wait status, once it has ended.
    std::optional<int> status();
    // The same for another of them, if it ended after its parent had.
    std::optional<int> statusOf(pid_t process) const;
    bool isRunning(pid_t process);
    // Whether any of them is running. Those that have ended are reaped.
    bool isRunning() { return !processes().empty(); }
    // The processor time of those that are running.
    double busySeconds();
    void signal(int number);

private:
    struct Process {
        pid_t id = 0;
        pid_t parent = 0;
        long ticks = 0;
    };

    // Empty if it has gone, or is a stranger.
    std::optional<Process> processWith(pid_t id) const;
    std::vector<Process> descendants() const;
    std::vector<Process> processes();
    // False unless it is our own child, and has ended.
    bool reap(pid_t process);

    std::set<pid_t> strangers_;  // Children that we had before, as a shell's `> >(tee log)` is.
    pid_t first_ = -1;
    std::map<pid_t, int> statuses_;
};

// The paths of the shared libraries that a process has loaded.
std::set<std::string> librariesOf(pid_t process);

}  // namespace hdrlab::capture
