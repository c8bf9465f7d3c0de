#include "renderer/support/interrupts.hpp"

#include <atomic>
#include <csignal>
#include <initializer_list>
#include <mutex>

namespace hdrlab {
namespace {

#ifdef _WIN32
constexpr auto kInterrupts = {SIGINT, SIGTERM, SIGBREAK};
#else
constexpr auto kInterrupts = {SIGINT, SIGTERM, SIGHUP, SIGQUIT};
#endif

std::atomic<int> deferrals = 0;
std::atomic<int> waitingSignal = 0;

// Dying of the signal itself tells a shell to stop its script too.
void endIfInterrupted() {
    if (waitingSignal == 0) return;
    std::signal(waitingSignal, SIG_DFL);
    std::raise(waitingSignal);
}

void onInterrupt(int number) {
    waitingSignal = number;
    if (deferrals == 0) endIfInterrupted();
}

}  // namespace

InterruptsDeferred::InterruptsDeferred() {
    static std::once_flag once;
    std::call_once(once, [] {
        for (const int number : kInterrupts) {
            // One that the caller has turned off, as nohup does, stays off.
            if (std::signal(number, onInterrupt) == SIG_IGN) std::signal(number, SIG_IGN);
        }
    });
    // Another thread's handler may be about to end the program.
    if (deferrals++ == 0) endIfInterrupted();
}

InterruptsDeferred::~InterruptsDeferred() {
    if (--deferrals == 0) endIfInterrupted();
}

bool InterruptsDeferred::isOneWaiting() {
    return waitingSignal != 0;
}

}  // namespace hdrlab
