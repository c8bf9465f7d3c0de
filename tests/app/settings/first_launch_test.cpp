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
    LayeredSettings settings;
    ModeSwitch modeSwitch({.simulatesPqUntilPicked = true});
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
    settings.edit(parsePreset("exposure = 1").overrides);
    EXPECT_EQ(update().mode, Mode::pq);
    settings.edit(parsePreset("mode = 'auto'").overrides);
    EXPECT_EQ(update().mode, Mode::sdr8) << "Auto counts as a pick";
    settings.undo();
    EXPECT_EQ(update().mode, Mode::pq);
}

TEST(FirstLaunch, NoModeIsRememberedUntilOneIsPicked) {
    const TempFolder folder;
    const ScopedEnvironment environment({"XDG_CONFIG_HOME=" + folder.path()});
    ui::Notices notices;
    const auto hasModeAfter = [&](const char* flags, const char* edit) {
        SavedSettings saved(notices);
        LayeredSettings settings(saved.remembered(), Overrides::parse(flags));
        settings.edit(Overrides::parse(edit));
        saved.update(settings.own(), notices);
        return SavedSettings(notices).remembered().has(rowNamed("mode"));
    };
    EXPECT_FALSE(hasModeAfter("", "exposure=1"));
    EXPECT_FALSE(hasModeAfter("mode=auto", "contrast=2"));
    EXPECT_TRUE(hasModeAfter("", "mode=auto"));
    EXPECT_TRUE(hasModeAfter("", "contrast=3"));
    EXPECT_EQ(SavedSettings(notices).remembered().appliedTo({}), with({}, "exposure=1 contrast=3"));

    std::filesystem::remove(folder / "hdrlab/settings.toml");
    EXPECT_TRUE(hasModeAfter("", "mode=sdr8"));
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

TEST(FirstLaunch, APresetKeepsTheRememberedPreferencesExceptInAScriptOrIfItIsTheDefault) {
    SKIP_WITHOUT_X();
    const XServer server(24);
    const TempFolder folder;
    writeText(folder / "hdrlab/settings.toml", "vsync = 'off'\nexposure = 1");
    const auto vsyncWith = [&](const Words& flags) {
        RunningWindow window(Words{"--scene", "bars", "--size", "64x64", "--preset"} + flags,
                             server.environment() + Words{"XDG_CONFIG_HOME=" + folder.path()});
        EXPECT_EQ(window.latest()["settings"]["exposure"], "0");
        return window.latest()["settings"]["vsync"];
    };
    EXPECT_EQ(vsyncWith({"hdr600"}), "off");
    EXPECT_EQ(vsyncWith({"hdr600", "--frames", "1"}), "on");
    EXPECT_EQ(vsyncWith({"default"}), "on");
}

}  // namespace
}  // namespace hdrlab::test
