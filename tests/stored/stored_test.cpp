// What users stored with a release opens whole. The files in version-1/ were written by the program
// at commit d23df2c, and those in df23bd6/ at that commit. They must never be written again.
#include <regex>

#include "app/settings/calibrations.hpp"
#include "app/settings/preset.hpp"
#include "renderer/output/present/edid.hpp"
#include "renderer/support/text.hpp"
#include "tests/support/desktop.hpp"
#include "tests/support/edid.hpp"
#include "tests/support/gpu.hpp"

namespace hdrlab::test {
namespace {

const std::string kStored = sourceFile("tests/stored/version-1/");

void expectEveryLineSurvives(const std::string& stored, const std::string& file) {
    const std::string opened = presetText(loadPreset(file));
    ASSERT_GT(splitLines(stored).size(), 30U);
    for (const std::string_view line : splitLines(stored))
        EXPECT_CONTAINS(opened, std::string(line) + "\n") << file;
}

TEST(Stored, PresetsKeepEveryValue) {
    for (const char* file : {"preset.toml", "settings.toml"})
        expectEveryLineSurvives(readText(kStored + file), kStored + file);
}

TEST(Stored, ScreenshotsKeepEveryValueAndRenderTheSamePicture) {
    const TempFolder folder;
    for (const char* file : {"screenshot-pq.png", "screenshot-scrgb.exr", "screenshot-sdr8.png"}) {
        expectEveryLineSurvives(readImage(kStored + file).settings, kStored + file);
        runTool(hdrlabCommand({"render", "--preset", kStored + file, "--out", folder / file}));
        Words compare{
            "compare", kStored + file, folder / file, "--max-delta-e", "1.5", "--allow-percent",
            "1"};
        // Left of its wipe is agx in HDR, which that release got wrong: it took Rec.2020 for
        // Rec.709, and darkened the shadows. The tests of the tone mappers say what is right.
        if (contains(file, "scrgb")) compare = compare + Words{"--mask", "0,0,38,54"};
        const Outcome outcome = runHdrlab(compare);
        EXPECT_EQ(outcome.status, 0) << file << outcome.out;
    }
}

TEST(Stored, TheWindowTakesUpRememberedSettingsAndACalibration) {
    SKIP_WITHOUT_X();
    const TempFolder config;
    for (const std::string file : {"settings.toml", "calibration.toml"})
        writeText(config / ("hdrlab/" + file), readText(kStored + file));
    const XServer server(24);
    XWindow window(server, {"--time", "0", "--size", "160x90"},
                   {"XDG_CONFIG_HOME=" + config.path()});
    const Json frame = window.settle();
    EXPECT_EQ(frame["notices"], Json::array());
    EXPECT_EQ(frame["mode"], "pq");
    EXPECT_EQ(frame["settings"]["exposure"], "0.97");
    EXPECT_EQ(frame["peak_nits"], 534);
    EXPECT_EQ(frame["paper_white"], 142);
    for (const std::string file : {"settings.toml", "calibration.toml"})
        EXPECT_EQ(readText(config / ("hdrlab/" + file)), readText(kStored + file));
}

const std::string kSecondRelease = sourceFile("tests/stored/df23bd6/");

TEST(Stored, TheSecondReleasesFilesKeepEveryValueAndItsScreenshotsRenderTheSame) {
    const TempFolder folder;
    for (const std::string file :
         {"preset.toml", "settings.toml", "screenshot-wipe.png", "screenshot-pattern.png"}) {
        const std::string path = kSecondRelease + file;
        const bool isScreenshot = file.ends_with(".png");
        // A pattern was stored as the scene, and now has a key of its own.
        const std::string stored =
            std::regex_replace(isScreenshot ? readImage(path).settings : readText(path),
                               std::regex("\nscene = (\"gamut\"|\"window\")"), "\npattern = $1");
        expectEveryLineSurvives(stored, path);
        if (!isScreenshot) continue;
        runTool(hdrlabCommand({"render", "--preset", path, "--out", folder / file}));
        const Outcome outcome =
            runHdrlab({"compare", path, folder / file, "--allow-jitter", "--max-delta-e", "1.5"});
        EXPECT_EQ(outcome.status, 0) << file << outcome.out;
    }
}

TEST(Stored, TheWindowTakesUpWhatTheSecondReleaseRememberedAndKeepsItThroughAnEdit) {
    SKIP_WITHOUT_X();
    const TempFolder config;
    for (const std::string file : {"settings.toml", "calibration.toml"})
        writeText(config / ("hdrlab/" + file), readText(kSecondRelease + file));
    const XServer server(24);
    XWindow window(server, {"--size", "160x90"}, {"XDG_CONFIG_HOME=" + config.path()});
    const Json frame = window.settle();
    EXPECT_EQ(frame["notices"], Json::array());
    EXPECT_EQ(frame["mode"], "scrgb");
    EXPECT_EQ(frame["settings"]["pattern"], "gamut");
    EXPECT_EQ(frame["settings"]["vsync"], "off");
    EXPECT_EQ(frame["peak_nits"], 691);
    EXPECT_EQ(frame["paper_white"], 142);
    window.tap("4");
    EXPECT_EQ(loadPreset(config / "hdrlab/settings.toml").settings(),
              with(loadPreset(kSecondRelease + "settings.toml").settings(), "mode=pq"));
}

TEST(Stored, ACalibrationFindsItsMonitorAgain) {
    const TempFolder config;
    writeText(config / "hdrlab/calibration.toml", readText(kStored + "calibration-monitors.toml"));
    const ScopedEnvironment environment({"XDG_CONFIG_HOME=" + config.path()});
    ui::Notices notices;
    const auto peakOn = [&](DisplayInfo display, const char* connector) {
        display.connector = connector;
        display.hdr = true;
        ModeChoice choice{.mode = Mode::pq, .surface = Mode::pq, .support = {.native = true}};
        return Calibrations(notices).applyTo(choice, display) ? choice.levels.peakNits : 0;
    };
    EXPECT_EQ(peakOn({}, "HDMI-1"), 460);
    EXPECT_EQ(peakOn({}, "DP-1"), 0);
    // That release stored no reported peak, so there is nothing to scale by.
    EXPECT_EQ(peakOn({.peakNits = {2000, Origin::dxgi}, .builtIn = true}, "HDMI-1"), 460);
#ifdef HDRLAB_HAS_DISPLAY_INFO
    EXPECT_EQ(peakOn(mergeReports({}, parseEdid(hdrMonitorEdid())), "DP-2"), 730);
#endif
}

}  // namespace
}  // namespace hdrlab::test
