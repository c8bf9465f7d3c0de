#include "tests/support/process.hpp"

#include <thread>

#include <gtest/gtest.h>

namespace hdrlab::test {
namespace {

// The Wayland tests start programs beside their server's thread. Only ASan can make this fail.
TEST(ChildProcess, StartsWhileAnotherThreadAllocates) {
    // ASan has a lock for each size, and takes it when a thread's own stock of that size runs out.
    const Words many(2000, std::string(40, 'x'));
    const std::jthread other([&](const std::stop_token& stop) {
        for (Words copy; !stop.stop_requested();) copy = Words(many);
    });
    for (int i = 0; i < 100; ++i) ASSERT_EQ(Process(Words{"true"} + many).finish().status, 0);
}

TEST(ChildProcess, OneThatIsKilledForTakingTooLongSaysSo) {
    const Outcome outcome = Process({"sleep", "infinity"}).finish(0.5);
    EXPECT_EQ(outcome.status, 137);
    EXPECT_CONTAINS(outcome.err, "killed it after 0.5 seconds");
}

}  // namespace
}  // namespace hdrlab::test
