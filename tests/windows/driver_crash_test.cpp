// A driver that crashes in interop. The launch that meets it is a process of its own, and does die.
#include "app/cli/command_line.hpp"
#include "renderer/support/system.hpp"
#include "tests/windows/fixture.hpp"

namespace hdrlab::test {
namespace {

struct Launch {
    enum class Who { library, info, window };
    enum class End { none, fault, kill };

    Who who = Who::library;
    End end = End::fault;
    std::array<char, 16> call{"register"};
    int afterPresents = 0;
};

void runHere(const Launch& launch, GLFWwindow* window) {
    standIn.interop = StandIn::Interop::working;
    standIn.inInterop = [launch](std::string_view call) {
        if (call != launch.call.data() || standIn.presents < launch.afterPresents) return;
        if (launch.end == Launch::End::kill) TerminateProcess(GetCurrentProcess(), 1);
        if (launch.end == Launch::End::fault)
            *static_cast<volatile int*>(VirtualAlloc(nullptr, 1, MEM_COMMIT, PAGE_NOACCESS)) = 0;
    };
    if (launch.who == Launch::Who::info) {
        run(InfoOptions{});
    } else if (launch.who == Launch::Who::window) {
        run(std::get<WindowOptions>(parseCommandLine(
            {"--scene", "bars", "--size", "160x90", "--no-panel", "--frames", "2"})));
    } else {
        Swapchain swapchain(window);
        for (int frame = 0; frame < 4; ++frame) {
            swapchain.beginFrame({100 + frame / 3, 60});
            swapchain.present();
        }
    }
}

// Empty if the process died. Otherwise whether it shared any texture.
std::optional<bool> usesInterop(const Launch& launch) {
    std::byte result{};
    const bool lives = runInSubprocess(
        [](std::span<const uint8_t> input, std::span<std::byte> output) {
            Launch given;
            std::memcpy(&given, input.data(), sizeof(given));
            runHere(given, windowOnStandIn());
            output[0] = std::byte{!standIn.sharedFormats.empty()};
        },
        {reinterpret_cast<const uint8_t*>(&launch), sizeof(launch)}, {&result, 1});
    return lives ? std::optional(result != std::byte{}) : std::nullopt;
}

class DriverCrash : public Dxgi {
protected:
    void SetUp() override {
        Dxgi::SetUp();
        standIn.interop = StandIn::Interop::working;
    }
    ModeSupport support(const ContextOptions& options = {}) {
        return Swapchain(window, options).capabilities()[Mode::pq];
    }
    void deleteTheFolder() const {
        EXPECT_GT(std::filesystem::remove_all(localData / "hdrlab/interop-crashes"), 0U);
    }
};

TEST_F(DriverCrash, ItEndsOneLaunchOfTheProgramAndNotTheNext) {
    for (const Launch::Who who : {Launch::Who::info, Launch::Who::window}) {
        EXPECT_EQ(usesInterop({who}), std::nullopt);
        EXPECT_EQ(usesInterop({who}), false);
        deleteTheFolder();
    }
}

TEST_F(DriverCrash, TheNextWindowSaysSoAndHowToTryAgain) {
    ASSERT_EQ(usesInterop({}), std::nullopt);
    testing::internal::CaptureStderr();
    runHere({.who = Launch::Who::window, .end = Launch::End::none}, window);
    const std::string said = testing::internal::GetCapturedStderr();
    EXPECT_CONTAINS(said, "by read-back: this driver crashed");
    EXPECT_CONTAINS(said, "To try interop again");
}

TEST_F(DriverCrash, WhereverItHappensTheNextSwapChainReadsBackAndSaysWhy) {
    // To be killed where a texture is registered is what the user does about a hang.
    for (const Launch& launch :
         {Launch{.call = {"open"}}, Launch{.call = {"lock"}, .afterPresents = 2},
          Launch{.call = {"close"}}, Launch{.end = Launch::End::kill},
          Launch{.end = Launch::End::kill, .afterPresents = 3}}) {
        SCOPED_TRACE(testing::Message() << launch.call.data() << " " << launch.afterPresents);
        ASSERT_EQ(usesInterop(launch), std::nullopt);
        standIn.inInterop = [](std::string_view call) { ADD_FAILURE() << call; };
        const ModeSupport pq = support();
        EXPECT_EQ(pq.route, "read-back");
        EXPECT_CONTAINS(pq.reason, "this driver crashed");
        EXPECT_CONTAINS(pq.remedy, R"(%LOCALAPPDATA%\hdrlab\interop-crashes)");
        deleteTheFolder();
    }
}

TEST_F(DriverCrash, InteropIsTriedAgainWithAnotherDriverOrOnRequest) {
    ASSERT_EQ(usesInterop({}), std::nullopt);
    standIn.driverVersion = 2;
    EXPECT_EQ(support().route, "interop");
    standIn.driverVersion = 1;
    EXPECT_EQ(support().route, "read-back");
    EXPECT_EQ(support({.route = FrameRoute::interop}).route, "interop");
    EXPECT_EQ(support().route, "interop");
}

TEST_F(DriverCrash, NeitherAKilledProgramNorOneThatIsStillProbingCountsAsOne) {
    ASSERT_EQ(usesInterop({.end = Launch::End::kill, .call = {"lock"}, .afterPresents = 2}),
              std::nullopt);
    std::optional<bool> other;
    standIn.inInterop = [&](std::string_view call) {
        if (call == "open") other = usesInterop({.end = Launch::End::none});
    };
    EXPECT_EQ(support().route, "interop");
    EXPECT_EQ(other, true);
    EXPECT_TRUE(std::filesystem::is_empty(localData / "hdrlab/interop-crashes"));
}

TEST_F(DriverCrash, ItIsNotRiskedWhereItCouldNotBeRecorded) {
    writeText(localData / "hdrlab", "a file in the folder's place");
    EXPECT_CONTAINS(support().reason, "cannot be written");
    EXPECT_TRUE(standIn.sharedFormats.empty());
    EXPECT_EQ(support({.route = FrameRoute::interop}).route, "interop");
}

TEST_F(DriverCrash, EachFormatIsProbedOnceAndOnlyWhenTheDisplayCanShowIt) {
    standIn.windowIsOn = 1;
    open();
    const auto formatOf = [](Mode mode) { return kDxgiNumbers[static_cast<size_t>(mode)].first; };
    std::vector expected{formatOf(Mode::sdr8), formatOf(Mode::sdr10)};
    EXPECT_EQ(standIn.sharedFormats, expected);
    standIn.windowIsOn = 0;
    EXPECT_TRUE(wakes());
    expected.push_back(formatOf(Mode::scrgb));
    EXPECT_EQ(standIn.sharedFormats, expected);
}

}  // namespace
}  // namespace hdrlab::test
