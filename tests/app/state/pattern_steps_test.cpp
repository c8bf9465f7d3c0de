#include "app/state/pattern_steps.hpp"

#include "app/state/patch_player.hpp"
#include "app/window/fade.hpp"
#include "tests/support/gpu.hpp"

namespace hdrlab::test {
namespace {

using namespace std::chrono_literals;

TEST(PatternSteps, FivePercentStepsStopAtBothEnds) {
    Settings settings = with({}, "window-nits=0");
    std::vector<long> codes;
    for (const int way : {1, -1}) {
        for (int press = 0; press < 21; ++press) {
            settings = steppingLevel(settings, LevelStep::fivePercent, way).appliedTo(settings);
            if (way > 0) codes.push_back(std::lround(1023 * reference::pq(settings.windowNits)));
        }
    }
    // The tenths are those of ITU-R BT.2111's stair.
    EXPECT_EQ(codes, (std::vector<long>{51,  102, 153, 205, 256, 307, 358, 409, 460,  512, 563,
                                        614, 665, 716, 767, 818, 870, 921, 972, 1023, 1023}));
    EXPECT_EQ(settings.windowNits, 0);
}

TEST(PatternSteps, AValueBetweenTwoStepsGoesToItsNeighbour) {
    const Settings between = with({}, "window-nits=150 window-size=18 window-red=0.3");
    EXPECT_EQ(steppingLevel(between, LevelStep::roundNits, 1).text(), "window-nits=203");
    EXPECT_EQ(steppingLevel(between, LevelStep::roundNits, -1).text(), "window-nits=100");
    EXPECT_EQ(steppingSize(between, 1).text(), "window-size=25");
    EXPECT_EQ(steppingSize(between, -1).text(), "window-size=10");
    EXPECT_EQ(steppingColor(between, 1).appliedTo(between).windowRed, 1);
}

TEST(PatternSteps, PatternsGoRoundThroughAllOfThemBothWays) {
    const size_t count = std::get<ChoiceSetting>(rowNamed("pattern").kind).options.size() - 1;
    Settings settings;
    for (size_t index = 0; index <= count; ++index) {
        settings = steppingPattern(settings, 1).appliedTo(settings);
        EXPECT_EQ(static_cast<size_t>(settings.pattern), index % count + 1);
    }
    EXPECT_EQ(static_cast<size_t>(steppingPattern(settings, -1).appliedTo({}).pattern), count);
}

TEST(PatchTimer, EachPatchGetsItsWholeTimeAlone) {
    const PatchPlayer::Clock::time_point start;
    PatchPlayer player({Patch(), Patch()}, 5);
    player.noteFrame(false, start);
    EXPECT_EQ(player.secondsLeft(start + 9s), std::nullopt);
    player.noteFrame(true, start + 10s);
    player.noteFrame(true, start + 11s);
    EXPECT_EQ(player.secondsLeft(start + 12s), 3);
    player.noteFrame(false, start + 13s);
    player.noteFrame(true, start + 16s);
    EXPECT_EQ(player.secondsLeft(start + 17s), 4);
    player.togglePause();
    EXPECT_EQ(player.secondsLeft(start + 99s), std::nullopt);
    player.togglePause();
    EXPECT_EQ(player.secondsLeft(start + 99s), 0);
    player.step(1);
    EXPECT_EQ(player.secondsLeft(start + 99s), std::nullopt)
        << "until the next one is on the screen";
}

TEST(UiFade, HoldsFromTheFirstFrameAndThenGoesGradually) {
    const Fade::Clock::time_point start;
    Fade fade;
    EXPECT_EQ(fade.opacity(start + 60s), 1);
    fade.notePresented(start + 60s);
    EXPECT_EQ(fade.secondsToChange(1, start + 61s), 1);
    EXPECT_EQ(fade.opacity(start + 62s), 1);
    EXPECT_EQ(fade.opacity(start + 62250ms), 0.5);
    EXPECT_EQ(fade.opacity(start + 63s), 0);
    EXPECT_EQ(fade.secondsToChange(0, start + 63s), std::nullopt);
}

}  // namespace
}  // namespace hdrlab::test
