#include "renderer/capture/run.hpp"

#include <sys/wait.h>

#include <cstring>

#include <fmt/core.h>

#include "renderer/capture/server/environment.hpp"
#include "renderer/capture/server/program.hpp"
#include "renderer/capture/server/server.hpp"
#include "renderer/support/interrupts.hpp"

namespace hdrlab::capture {
namespace {

using namespace std::chrono_literals;

double secondsSince(Clock::time_point time) {
    return std::chrono::duration<double>(Clock::now() - time).count();
}

std::string howItEnded(int status) {
    if (WIFEXITED(status)) return fmt::format("exited with status {}", WEXITSTATUS(status));
    return fmt::format("crashed with signal {} ({})", WTERMSIG(status),
                       strsignal(WTERMSIG(status)));
}

class Runner {
public:
    Runner(const Desktop& desktop, const RunOptions& options)
        : options_(options),
          server_(desktop, {{"hdrlab-1", desktop.describe(options.monitor)}}, options.monitor.size,
                  options.fullscreen),
          program_(options.command,
                   environmentFor(server_.wire.socket().path(), options.keepsDrivers)) {
        server_.onFrame = [this](const Window& window) { onFrame(window); };
    }

    Run run() {
        try {
            while (!run_.window && !InterruptsDeferred::isOneWaiting()) {
                server_.serve(10ms);
                if (!run_.window) look();
            }
        } catch (const Fault& fault) {
            run_.fault = fault;
        }
        server_.onFrame = nullptr;
        run_.clues.boundColorManager = server_.color.wasBound();
        run_.breaches = server_.color.breaches();
        end();
        return run_;
    }

private:
    enum class State { unknown, busy, quiet, unresponsive };
    // A check of whether the program has finished drawing, or is only slow.
    struct Probe {
        Clock::time_point start;
        double busySeconds = 0;
    };

    void onFrame(const Window& window) {
        lastFrame_ = Clock::now();
        probe_.reset();
        if (server_.frameCount() == 1) {
            firstFrame_ = lastFrame_;
            run_.clues.libraries = librariesOf(server_.clientProcess());
        }
        if (server_.frameCount() == options_.frame) save(Run::Moment::frame, window);
    }

    void save(Run::Moment moment, std::optional<Window> window) {
        if (window) window->load();
        run_.window = std::move(window);
        run_.moment = moment;
        run_.frame = server_.frameCount();
        run_.otherWindows = std::max(server_.shell.mappedCount() - 1, 0);
        run_.clues.libraries.merge(librariesOf(server_.clientProcess()));
    }

    // Saves the window if its time has come, and throws if it never will.
    void look() {
        if (const std::optional<int> status = program_.status(); status && hasEnded(*status)) {
            if (!run_.window) finish(*status);
            return;
        }
        const double silence = secondsSince(lastFrame_);
        const bool isOverdue = silence > options_.timeoutSeconds;
        if (server_.frameCount() == 0) {
            if (!isOverdue) return;
            if (!server_.shell.hasHadToplevel()) throw noWindow("ran for " + timeout());
            throw Fault(Fault::hung, fmt::format("the program opened a window, but drew nothing in "
                                                 "{}; if it is only slow, raise --timeout",
                                                 timeout()));
        }
        if (options_.frame) {
            if (isOverdue) throw missingFrame("drew nothing for " + timeout());
            return;
        }
        const bool isTimeUp =
            secondsSince(firstFrame_) >= options_.afterSeconds.value_or(kDefaultSeconds);
        const State state = stateAfter(silence);
        if (state == State::unresponsive && isOverdue) {
            save(Run::Moment::time, server_.window());
            throw Fault(Fault::hung,
                        fmt::format("the program hung: for {} it drew nothing and answered no "
                                    "ping. If it only sleeps, use --frame or --after",
                                    timeout()));
        }
        if (options_.afterSeconds) {
            run_.hasUnansweredPing = isTimeUp && state == State::unresponsive;
            if (isTimeUp) save(Run::Moment::time, server_.window());
        } else if (state == State::quiet) {
            save(Run::Moment::quiet, server_.window());
        } else if (state == State::busy && isTimeUp) {
            save(Run::Moment::time, server_.window());
        }
    }

    // A program is quiet if it draws nothing, answers a ping, and leaves the processor idle.
    State stateAfter(double silence) {
        constexpr double kHalfSecond = 0.5;
        if (silence < kHalfSecond) return State::busy;
        if (!probe_) {
            probe_ = {Clock::now(), program_.busySeconds()};
            server_.ping();
        }
        const double waited = secondsSince(probe_->start);
        if (waited < kHalfSecond) return State::unknown;
        if (!server_.shell.hasAnswered()) return State::unresponsive;
        const double work = std::abs(program_.busySeconds() - probe_->busySeconds);
        probe_.reset();
        return work < 0.1 * waited ? State::quiet : State::busy;
    }

    // The first process has ended. If it was a launcher, the window is another's.
    bool hasEnded(int status) {
        const bool isRunning =
            status == 0 && (server_.frameCount() > 0 ? program_.isRunning(server_.clientProcess())
                                                     : program_.isRunning());
        // What it sent last may not have been read yet.
        if (!isRunning) server_.catchUp();
        return !isRunning;
    }

    void finish(int status) {
        if (status == 0) status = program_.statusOf(server_.clientProcess()).value_or(0);
        const std::string how = howItEnded(status);
        if (status != 0) throw Fault(Fault::crashed, fmt::format("the program {}{}", how, hints()));
        if (server_.frameCount() == 0) throw noWindow("exited");
        if (options_.frame) throw missingFrame("exited");
        save(Run::Moment::exit, server_.window());
    }

    std::string timeout() const {
        return fmt::format("{:g} second{}", options_.timeoutSeconds,
                           options_.timeoutSeconds == 1 ? "" : "s");
    }

    // For a program that has drawn nothing.
    std::string hints() const {
        if (server_.frameCount() > 0) return "";
        std::string text;
        if (!server_.wire.socket().wasUsed())
            text += ". It never connected to the Wayland display, and capture has no X11";
        if (!options_.keepsDrivers && !hasSoftwareVulkan())
            text += ". If it uses Vulkan, install Mesa's software driver, from mesa-vulkan-drivers";
        return text;
    }

    Fault noWindow(const std::string& what) const {
        return {Fault::noWindow,
                fmt::format("the program {}, and showed no window{}", what, hints())};
    }

    Fault missingFrame(const std::string& what) const {
        return {Fault::missingFrame,
                fmt::format("frame {} never came: the program {} after frame {}. A still picture "
                            "has only a few frames",
                            options_.frame.value_or(0), what, server_.frameCount())};
    }

    // Serves while `isWaiting` holds, for at most this long. Returns whether it still holds.
    bool serveWhile(const std::function<bool()>& isWaiting, double seconds) {
        for (const auto start = Clock::now(); isWaiting();) {
            // A program that has gone wrong, or whose user is waiting, gets less time.
            if (run_.fault || InterruptsDeferred::isOneWaiting()) seconds = 0.5;
            if (secondsSince(start) >= seconds) return true;
            try {
                server_.serve(10ms);
            } catch (const Fault&) {
                continue;  // The picture has been taken.
            }
        }
        return false;
    }

    // Asks every process to end. Program's destructor kills those that do not.
    void end() {
        constexpr double kGraceSeconds = 10;
        server_.shell.askToClose();
        program_.signal(SIGTERM);
        const bool ignoredIt = serveWhile(
            [&] { return !program_.status() || program_.isRunning(server_.clientProcess()); },
            kGraceSeconds);
        // Services that it started, such as Wine's, may linger, and that is no fault of its own.
        serveWhile([&] { return program_.isRunning(); }, 1);
        if (run_.fault) return;
        const int status = program_.status().value_or(0);
        if (ignoredIt) {
            run_.fault =
                Fault(Fault::ignoredSigterm,
                      fmt::format("the program ignored SIGTERM and the request to close its "
                                  "window for {:g} seconds, and was killed",
                                  kGraceSeconds));
        } else if (WIFSIGNALED(status) && WTERMSIG(status) != SIGTERM) {
            run_.fault = Fault(Fault::crashed,
                               fmt::format("the program {} as it closed", howItEnded(status)));
        }
    }

    // It is first, so that Ctrl+C takes effect when the rest is gone.
    InterruptsDeferred deferred_;
    const RunOptions& options_;
    Server server_;
    Program program_;
    Run run_;
    Clock::time_point firstFrame_;
    Clock::time_point lastFrame_ = Clock::now();  // Until there is one, the start.
    std::optional<Probe> probe_;
};

}  // namespace

Run runOn(const Desktop& desktop, const RunOptions& options) {
    return Runner(desktop, options).run();
}

}  // namespace hdrlab::capture
