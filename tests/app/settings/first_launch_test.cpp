// Until a mode is picked, the window shows HDR: real where it can, and else simulated.
#include "app/settings/preset.hpp"
#include "app/settings/saved_settings.hpp"
#include "app/window/mode_switch.hpp"
#include "tests/support/desktop.hpp"
#include "tests/support/gpu.hpp"

namespace hdrlab::test {
namespace {

TEST(FirstLaunch, FollowsTheDisplayIntoHdrAndOutAgain) {
    DisplayCapabilities capabilities;
    for (const Mode mode : {Mode::sdr8, Mode::scrgb, Mode::pq}) capabilities[mode].native = true;
    Mode surface = Mode::sdr8;
    Settings settings{.prefersHdr = true};
    ModeSwitch modeSwitch;
    ui::Notices notices;
    const auto update = [&] {
        return modeSwitch.update(
            settings, {capabilities, [&] { return surface; }, [&](Mode mode) { surface = mode; }},
            notices);
    };
    EXPECT_EQ(update().mode, Mode::pq);
    EXPECT_EQ(surface, Mode::sdr8) << "the compositor would convert PQ, and hide what it does";
    EXPECT_CONTAINS(update().support.remedy, "Turn HDR on");

    capabilities.display.hdr = true;
    capabilities[Mode::pq].native = false;
    EXPECT_EQ(update().mode, Mode::scrgb);
    EXPECT_EQ(surface, Mode::scrgb);
    capabilities.display.hdr = false;
    EXPECT_EQ(update().mode, Mode::pq);
    settings.prefersHdr = false;
    EXPECT_EQ(update().mode, Mode::sdr8);
}

TEST(FirstLaunch, NoModeIsRememberedUntilOneIsPicked) {
    const TempFolder folder;
    const ScopedEnvironment environment({"XDG_CONFIG_HOME=" + folder.path()});
    ui::Notices notices;
    const auto hasModeAfter = [&](const Settings& before, const Settings& after) {
        SavedSettings saved(notices);
        saved.update(before, notices);
        saved.update(after, notices);
        return SavedSettings(notices).hasMode();
    };
    const Settings first{.prefersHdr = true};
    EXPECT_FALSE(hasModeAfter(first, with(first, "exposure=1")));
    EXPECT_FALSE(hasModeAfter({}, with({}, "contrast=2"))) << "as after --mode auto";
    EXPECT_TRUE(hasModeAfter(first, {})) << "Auto was picked";
    EXPECT_TRUE(hasModeAfter({}, with({}, "contrast=3")));
    EXPECT_EQ(SavedSettings(notices).remembered(), with({}, "exposure=1 contrast=3"));

    std::filesystem::remove(folder / "hdrlab/settings.toml");
    EXPECT_TRUE(hasModeAfter(first, with(first, "mode=sdr8")));
}

TEST(FirstLaunch, APresetThatNamesAutoPicksIt) {
    const Settings first{.prefersHdr = true};
    const DisplayCapabilities sdrScreen;
    EXPECT_TRUE(simulatesUnasked(parsePreset("exposure = 1", first).settings, sdrScreen));
    EXPECT_FALSE(simulatesUnasked(parsePreset("mode = 'auto'", first).settings, sdrScreen));
}

TEST(FirstLaunch, OpensInSimulatedPqUnlessAFlagOrTheMemorySaysOtherwise) {
    SKIP_WITHOUT_X();
    const XServer server(24);
    const TempFolder folder;
    const auto modeWith = [&](const Words& flags) {
        RunningWindow window(Words{"--scene", "bars", "--size", "64x64"} + flags,
                             server.environment() + Words{"XDG_CONFIG_HOME=" + folder.path()});
        return window.latest()["mode"];
    };
    EXPECT_EQ(modeWith({}), "pq");
    for (const Words& flags : {Words{"--mode", "auto"},
                               {"--frames", "1"},
                               {"--no-panel"},
                               {"--preset", "default"},
                               {"--screenshot", folder / "a.png"}})
        EXPECT_EQ(modeWith(flags), "sdr8") << flags[0];
    writeText(folder / "hdrlab/settings.toml", "version = 1\nmode = \"auto\"");
    EXPECT_EQ(modeWith({}), "sdr8");
}

}  // namespace
}  // namespace hdrlab::test
