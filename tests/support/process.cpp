#include "tests/support/process.hpp"

#include <fcntl.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <chrono>
#include <csignal>
#include <sstream>
#include <thread>

#include <fmt/core.h>

namespace hdrlab::test {
namespace {

constexpr std::array kSessionVariables{"DISPLAY", "WAYLAND_DISPLAY", "XDG_SESSION_TYPE"};

// This process's variables, less those of its session, with `assignments` made in order.
Words childEnvironment(const Words& assignments) {
    std::map<std::string, std::string> byName;
    const auto assign = [&](const std::string& text) {
        byName[text.substr(0, text.find('='))] = text;
    };
    for (char** variable = environ; *variable != nullptr; ++variable) assign(*variable);
    for (const char* name : kSessionVariables) byName.erase(name);
    for (const std::string& text : assignments) assign(text);

    Words variables;
    for (const auto& [name, text] : byName) variables.push_back(text);
    return variables;
}

std::vector<char*> nullTerminated(Words& words) {
    std::vector<char*> pointers;
    for (std::string& word : words) pointers.push_back(word.data());
    pointers.push_back(nullptr);
    return pointers;
}

// Nothing here may allocate. Another thread can hold the allocator's lock at the fork, and ASan's
// then stays locked in the child.
[[noreturn]] void becomeChild(char** argv, char** variables, const char* out, const char* err) {
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    setpgid(0, 0);
    dup2(open("/dev/null", O_RDONLY), STDIN_FILENO);
    dup2(open(out, O_WRONLY | O_APPEND), STDOUT_FILENO);
    dup2(open(err, O_WRONLY | O_APPEND), STDERR_FILENO);
    environ = variables;
    execvp(*argv, argv);
    _exit(127);
}

}  // namespace

Process::Process(Words command, const Words& environment) {
    const std::string out = folder_ / "out";
    const std::string err = folder_ / "err";
    writeText(out, "");
    writeText(err, "");
    Words variables =
        childEnvironment(Words{"XDG_CONFIG_HOME=" + folder_ / "config"} + environment);
    std::vector<char*> argv = nullTerminated(command);
    std::vector<char*> envp = nullTerminated(variables);
    id_ = fork();
    if (id_ < 0) throw std::runtime_error("cannot fork");
    if (id_ == 0) becomeChild(argv.data(), envp.data(), out.c_str(), err.c_str());
    // The child does this too, but may not have run yet when its group is sent a signal.
    setpgid(id_, id_);
}

Process::~Process() {
    if (isRunning()) kill(-id_, SIGTERM);
    finish(5);
}

bool Process::isRunning() {
    int raw = 0;
    rusage usage{};
    if (status_ < 0 && wait4(id_, &raw, WNOHANG, &usage) == id_) {
        peakMebibytes_ = usage.ru_maxrss / 1024;
        status_ = WIFEXITED(raw) ? WEXITSTATUS(raw) : 128 + WTERMSIG(raw);
    }
    return status_ < 0;
}

Outcome Process::soFar() const {
    return {status_, readText(folder_ / "out"), readText(folder_ / "err"), peakMebibytes_};
}

Outcome Process::finish(double seconds) {
    const auto ended = [this] { return !isRunning(); };
    if (waitUntil(ended, seconds)) return soFar();
    kill(-id_, SIGKILL);
    waitUntil(ended);
    Outcome outcome = soFar();
    outcome.err += fmt::format("(the test killed it after {} seconds)", seconds);
    return outcome;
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
