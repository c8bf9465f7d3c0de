// Stored files lose nothing, whoever wrote them.
#include "app/settings/saved_settings.hpp"

#include "app/settings/calibrations.hpp"
#include "app/settings/toml_settings.hpp"
#include "tests/support/gpu.hpp"
#include "tests/support/process.hpp"

namespace hdrlab::test {
namespace {

namespace fs = std::filesystem;

class StoredFiles : public testing::Test {
protected:
    void change(SavedSettings& saved, const std::string& changes) {
        saved.update(saved.remembered() + Overrides::parse(changes), notices);
    }

    TempFolder folder;
    ScopedEnvironment environment{{"XDG_CONFIG_HOME=" + folder.path()}};
    ui::Notices notices;
    std::string settingsFile = folder / "hdrlab/settings.toml";
    std::string calibrationFile = folder / "hdrlab/calibration.toml";
};

TEST_F(StoredFiles, SettingsKeepTheKeysAndValuesOfALaterRelease) {
    std::string curve;
    for (int i = 0; i < 3000; ++i) curve += "0.5, 'a.exr', ";
    const std::string later =
        "Bold = true\nnote = '''\nKeep = TRUE\n'''\ncurve = [" + curve +
        "]\n"
        "tonemap = 'aces9'\nsparkle = 0.17\n'a b' = [1, {c = 2026-01-02}]\n[panel.left]\nopen = "
        "true\n";
    writeText(settingsFile, "version = 1\nexposure = 2\n" + later);
    SavedSettings saved(notices);
    EXPECT_EQ(saved.remembered().appliedTo({}), with({}, "exposure=2"));
    EXPECT_CONTAINS(notices.texts().at(0), "aces9");

    change(saved, "contrast=1.5");
    const toml::table written = toml::parse(readText(settingsFile));
    const toml::table expected = toml::parse(later);
    for (const auto& [key, value] : expected) EXPECT_TRUE(written[key] == expected[key]) << key;
    EXPECT_EQ(SavedSettings(notices).remembered().appliedTo({}),
              with({}, "exposure=2 contrast=1.5"));
    EXPECT_FALSE(fs::exists(settingsFile + ".damaged"));

    change(saved, "tonemap=hejl");
    EXPECT_EQ(toml::parse(readText(settingsFile))["tonemap"], "hejl");

    writeText(settingsFile, "sparkle = 0.17");
    const Outcome named = runHdrlab({"probe", "1", "1", "1", "--preset", settingsFile});
    EXPECT_EQ(named.status, 2);
    EXPECT_CONTAINS(named.err, "there is no setting");
}

TEST_F(StoredFiles, CalibrationKeepsTheKeysAndSectionsOfALaterRelease) {
    writeText(
        calibrationFile,
        "version = 1\nprobe = 'i1'\n[simulated]\npeak-nits = 640\npaper-white = 180\ngamma = 1\n"
        "black = 0.02\n[room]\nlux = 5\n[other]\npeak-nits = 'bright'\n");
    Calibrations calibrations(notices);
    ModeChoice choice{.mode = Mode::pq};
    ASSERT_TRUE(calibrations.applyTo(choice, {}));
    EXPECT_EQ(choice.levels.peakNits, 640);

    calibrations.store(DisplayLevels{700, 200, 1}, choice, {}, notices);
    const toml::table written = toml::parse(readText(calibrationFile));
    EXPECT_EQ(written["simulated"]["peak-nits"].value<double>(), 700);
    EXPECT_EQ(written["simulated"]["black"], 0.02);
    EXPECT_EQ(written["probe"], "i1");
    EXPECT_EQ(written["room"]["lux"], 5);
    EXPECT_EQ(written["other"]["peak-nits"], "bright");
}

TEST_F(StoredFiles, AVersionOfAnotherFormIsLeftAlone) {
    for (const char* text : {"version = '1.1.0'", "[version]\nmajor = 2"}) {
        writeText(settingsFile, text);
        SavedSettings saved(notices);
        change(saved, "contrast=1.5");
        EXPECT_EQ(readText(settingsFile), text);
    }
    EXPECT_CONTAINS(notices.texts().at(0), "left as it is");
}

// As when it is on a drive that is not mounted. Permissions would not stop root.
TEST_F(StoredFiles, AFileThatCannotBeReadForNowIsLeftAlone) {
    fs::create_directory(folder / "hdrlab");
    fs::create_symlink(folder / "drive/settings.toml", settingsFile);
    SavedSettings saved(notices);
    change(saved, "contrast=1.5");
    EXPECT_CONTAINS(notices.texts().at(0), "left as it is");
    EXPECT_TRUE(fs::is_symlink(settingsFile));
    EXPECT_FALSE(fs::is_symlink(settingsFile + ".damaged"));

    writeText(folder / "drive/settings.toml", "exposure = 2");
    change(saved, "saturation=0.5");
    EXPECT_EQ(SavedSettings(notices).remembered().appliedTo({}),
              with({}, "exposure=2 saturation=0.5"));
}

}  // namespace
}  // namespace hdrlab::test
