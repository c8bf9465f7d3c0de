#include "renderer/capture/server/program.hpp"

#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/wait.h>

#include <array>
#include <csignal>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <thread>

#include <fmt/core.h>

#include "renderer/support/error.hpp"
#include "renderer/support/linux/descriptor.hpp"
#include "renderer/support/text.hpp"

namespace hdrlab::capture {
namespace {

std::vector<char*> pointersTo(std::vector<std::string>& words) {
    std::vector<char*> pointers;
    pointers.reserve(words.size() + 1);
    for (std::string& word : words) pointers.push_back(word.data());
    pointers.push_back(nullptr);
    return pointers;
}

// If the program cannot be started, the reason goes into the pipe `report`.
[[noreturn]] void becomeProgram(char** arguments, char** variables, int report) {
    // In a session of its own it does not get the terminal's Ctrl+C, and is ended by us alone.
    setsid();
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    for (const int number : {SIGPIPE, SIGXFSZ, SIGTERM}) std::signal(number, SIG_DFL);
    const int nothing = open("/dev/null", O_RDWR | O_CLOEXEC);
    dup2(nothing, STDIN_FILENO);
    if (dup2(STDERR_FILENO, STDOUT_FILENO) < 0) dup2(nothing, STDOUT_FILENO);
    execvpe(*arguments, arguments, variables);
    const int cause = errno;
    _exit(write(report, &cause, sizeof cause) > 0 ? 127 : 126);
}

}  // namespace

Program::Program(std::vector<std::string> command, std::vector<std::string> environment) {
    // A process whose parent has ended then comes to us, so that none can slip away.
    prctl(PR_SET_CHILD_SUBREAPER, 1);
    std::signal(SIGCHLD, SIG_DFL);
    for (const Process& process : descendants()) strangers_.insert(process.id);

    std::vector<char*> arguments = pointersTo(command);
    std::vector<char*> variables = pointersTo(environment);
    std::array<int, 2> ends{-1, -1};
    if (pipe2(ends.data(), O_CLOEXEC) == 0) first_ = fork();
    if (first_ == 0) becomeProgram(arguments.data(), variables.data(), ends[1]);
    int cause = errno;
    close(ends[1]);
    const Descriptor report(ends[0]);
    if (first_ > 0 && read(report.number(), &cause, sizeof cause) <= 0) return;
    if (first_ > 0) waitpid(first_, nullptr, 0);
    throw InputError(fmt::format("cannot run {}: {}", command.front(), std::strerror(cause)));
}

Program::~Program() {
    // One may be starting another, or be another user's and beyond our reach.
    for (int attempt = 0; attempt < 1000 && isRunning(); ++attempt) {
        signal(SIGKILL);
        std::this_thread::sleep_for(std::chrono::milliseconds(5));
    }
}

std::optional<Program::Process> Program::processWith(pid_t id) const {
    if (id == 0 || strangers_.contains(id)) return std::nullopt;
    std::string stat;
    std::getline(std::ifstream(fmt::format("/proc/{}/stat", id)), stat, '\0');
    // proc_pid_stat(5) numbers these from 3. The name before them can have anything in it.
    const auto fields = splitWords(std::string_view(stat).substr(stat.rfind(')') + 1));
    if (fields.size() < 13) return std::nullopt;
    const auto field = [&](size_t number) { return std::stol(std::string(fields[number - 3])); };
    return Process{id, static_cast<pid_t>(field(4)), field(14) + field(15)};
}

std::vector<Program::Process> Program::descendants() const {
    std::multimap<pid_t, Process> byParent;
    std::error_code unreadable;
    for (const auto& entry : std::filesystem::directory_iterator("/proc", unreadable)) {
        if (const auto process = processWith(std::atoi(entry.path().filename().c_str())))
            byParent.emplace(process->parent, *process);
    }
    std::vector<Process> found{{.id = getpid()}};
    for (size_t next = 0; next < found.size(); ++next) {
        while (auto child = byParent.extract(found[next].id)) found.push_back(child.mapped());
    }
    found.erase(found.begin());
    return found;
}

std::vector<Program::Process> Program::processes() {
    std::vector<Process> running = descendants();
    std::erase_if(running, [&](const Process& process) { return reap(process.id); });
    // Without /proc, at least this one is known.
    if (running.empty() && !status()) running.push_back({first_});
    return running;
}

bool Program::reap(pid_t process) {
    int status = 0;
    if (waitpid(process, &status, WNOHANG) != process) return false;
    statuses_.emplace(process, status);
    return true;
}

std::optional<int> Program::status() {
    if (!statuses_.contains(first_)) reap(first_);
    return statusOf(first_);
}

std::optional<int> Program::statusOf(pid_t process) const {
    const auto found = statuses_.find(process);
    return found != statuses_.end() ? std::optional(found->second) : std::nullopt;
}

bool Program::isRunning(pid_t process) {
    if (process <= 0 || reap(process)) return false;
    // This is asked between frames, where reading all of /proc would hold the program up.
    std::optional<Process> ancestor = processWith(process);
    while (ancestor && ancestor->parent != getpid()) ancestor = processWith(ancestor->parent);
    return ancestor.has_value();
}

double Program::busySeconds() {
    long ticks = 0;
    for (const Process& process : processes()) ticks += process.ticks;
    return static_cast<double>(ticks) / static_cast<double>(sysconf(_SC_CLK_TCK));
}

void Program::signal(int number) {
    for (const Process& process : processes()) kill(process.id, number);
}

std::set<std::string> librariesOf(pid_t process) {
    std::set<std::string> paths;
    std::ifstream maps(fmt::format("/proc/{}/maps", process));
    for (std::string line; std::getline(maps, line);) {
        const size_t start = line.find('/');
        if (line.find(".so", start) != std::string::npos) paths.insert(line.substr(start));
    }
    return paths;
}

}  // namespace hdrlab::capture
