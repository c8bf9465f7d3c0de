#include "tests/support/process.hpp"

#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <chrono>
#include <csignal>
#include <sstream>
#include <thread>

namespace hdrlab::test {
namespace {

constexpr std::array kSessionVariables{"DISPLAY", "WAYLAND_DISPLAY", "XDG_SESSION_TYPE"};

[[noreturn]] void becomeChild(Words command, Words environment, const TempFolder& folder) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    setpgid(0, 0);
    dup2(open("/dev/null", O_RDONLY), STDIN_FILENO);
    dup2(open((folder / "out").c_str(), O_WRONLY | O_APPEND), STDOUT_FILENO);
    dup2(open((folder / "err").c_str(), O_WRONLY | O_APPEND), STDERR_FILENO);
    for (const char* name : kSessionVariables) unsetenv(name);
    setenv("XDG_CONFIG_HOME", (folder / "config").c_str(), 1);
    for (std::string& assignment : environment) putenv(assignment.data());

    std::vector<char*> argv;
    for (std::string& word : command) argv.push_back(word.data());
    argv.push_back(nullptr);
    execvp(argv.front(), argv.data());
    _exit(127);
}

}  // namespace

Process::Process(const Words& command, const Words& environment) {
    writeText(folder_ / "out", "");
    writeText(folder_ / "err", "");
    id_ = fork();
    if (id_ < 0) throw std::runtime_error("cannot fork");
    if (id_ == 0) becomeChild(command, environment, folder_);
}

Process::~Process() {
    if (isRunning()) kill(-id_, SIGTERM);
    finish(5);
}

bool Process::isRunning() {
    int raw = 0;
    if (status_ < 0 && waitpid(id_, &raw, WNOHANG) == id_) {
        status_ = WIFEXITED(raw) ? WEXITSTATUS(raw) : 128 + WTERMSIG(raw);
    }
    return status_ < 0;
}

Outcome Process::soFar() const {
    return {status_, readText(folder_ / "out"), readText(folder_ / "err")};
}

Outcome Process::finish(double seconds) {
    const auto ended = [this] { return !isRunning(); };
    if (!waitUntil(ended, seconds)) {
        kill(-id_, SIGKILL);
        waitUntil(ended);
    }
    return soFar();
}

void Process::signal(int number) const {
    kill(id_, number);
}

Outcome run(const Words& command, const Words& environment) {
    return Process(command, environment).finish();
}

Words hdrlabCommand(const Words& arguments) {
    return hdrlabProgram + arguments;
}

Outcome runHdrlab(const Words& arguments, const Words& environment) {
    return run(hdrlabCommand(arguments), environment);
}

std::string runTool(const Words& command, const Words& environment) {
    const Outcome outcome = run(command, environment);
    if (outcome.status != 0) {
        throw std::runtime_error(command.front() + " exited with " +
                                 std::to_string(outcome.status) + ": " + outcome.out + outcome.err);
    }
    return outcome.out;
}

ScopedEnvironment::ScopedEnvironment(const Words& environment) {
    for (const char* name : kSessionVariables) set(name, nullptr);
    for (const std::string& variable : environment) {
        const size_t equals = variable.find('=');
        set(variable.substr(0, equals), variable.substr(equals + 1).c_str());
    }
}

ScopedEnvironment::~ScopedEnvironment() {
    for (const auto& [name, value] : before_) set(name, value ? value->c_str() : nullptr);
}

void ScopedEnvironment::set(const std::string& name, const char* value) {
    const char* old = std::getenv(name.c_str());
    before_.try_emplace(name, old != nullptr ? std::optional<std::string>(old) : std::nullopt);
    value != nullptr ? setenv(name.c_str(), value, 1) : unsetenv(name.c_str());
}

bool isInstalled(const std::string& program) {
    const char* path = std::getenv("PATH");
    std::istringstream folders(path != nullptr ? path : "");
    for (std::string folder; std::getline(folders, folder, ':');) {
        if (access((std::filesystem::path(folder) / program).c_str(), X_OK) == 0) return true;
    }
    return false;
}

bool waitUntil(const std::function<bool()>& condition, double seconds) {
    const auto deadline = std::chrono::steady_clock::now() + std::chrono::duration<double>(seconds);
    while (!condition()) {
        if (std::chrono::steady_clock::now() > deadline) return false;
        std::this_thread::sleep_for(std::chrono::milliseconds(5));
    }
    return true;
}

Words operator+(Words first, const Words& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

}  // namespace hdrlab::test
