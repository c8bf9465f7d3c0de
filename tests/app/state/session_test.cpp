// What the window's commands do to its state. No window is needed.
#include "app/state/session.hpp"

#include "app/settings/frame_plan.hpp"
#include "app/settings/lessons.hpp"
#include "app/settings/preset.hpp"
#include "tests/support/gpu.hpp"
#include "tests/support/session.hpp"

namespace hdrlab::test {
namespace {

class Commands : public testing::Test, protected WithSession {};

constexpr const char* kMachine = "hdr-metadata=off vsync=off quality=draft ui-scale=2";

TEST_F(Commands, TheCalibrationMeasuresUnderTheConditionsInUse) {
    capabilities.display.hdr = true;
    for (const Mode mode : kModes) capabilities[mode].native = true;
    edit(kMachine);
    edit("mode=scrgb exposure=3 peak-nits=300");
    const Settings before = settings;
    send(ui::Calibrate());
    for (const char* found : {"peak-nits=640", "paper-white=150", "gamma=1.1"}) {
        EXPECT_EQ(Preferences(settings), Preferences(before));
        EXPECT_EQ(settings.exposureStops, 0);
        edit(found);
        send(ui::TurnPage());
    }
    EXPECT_EQ(settings, with(before, "peak-nits=auto"));
    ModeChoice choice = chooseMode(capabilities, Mode::scrgb);
    ASSERT_TRUE(session.applyCalibration(choice, capabilities.display));
    EXPECT_EQ(choice.levels, (DisplayLevels{640, 150, 1.1f}));
}

class CalibratedPanel : public Commands {
protected:
    void SetUp() override {
        capabilities.display = {.connector = "eDP-1", .hdr = true, .builtIn = true};
        for (const Mode mode : kModes) capabilities[mode].native = true;
    }
    void calibrateAt(float reportedPeak) {
        capabilities.display.peakNits = {reportedPeak, Origin::dxgi};
        send(ui::Calibrate());
        edit("peak-nits=900 paper-white=300");
        for (int page = 0; page < 3; ++page) send(ui::TurnPage());
    }
    // As the next launch finds them in the file.
    DisplayLevels levelsAt(float reportedPeak, Origin origin = Origin::dxgi) {
        capabilities.display.peakNits = {reportedPeak, origin};
        ModeChoice choice = chooseMode(capabilities, Mode::pq);
        Calibrations(notices).applyTo(choice, capabilities.display);
        return choice.levels;
    }
};

// At half the brightness, the signal must be twice as high to reach the same light.
TEST_F(CalibratedPanel, OnALaptopThePeakFollowsTheBrightnessAndUndoRestoresItsScale) {
    calibrateAt(1000);
    EXPECT_EQ(levelsAt(1000), (DisplayLevels{900, 300}));
    EXPECT_EQ(levelsAt(2000), (DisplayLevels{1800, 300}));
    EXPECT_EQ(levelsAt(250), (DisplayLevels{225, 225}));
    EXPECT_EQ(levelsAt(2000, Origin::fallback), (DisplayLevels{900, 300}));
    calibrateAt(500);
    EXPECT_EQ(levelsAt(2000).peakNits, 3600);
    send(ui::Undo());
    EXPECT_EQ(levelsAt(2000).peakNits, 1800);
}

// As after Windows's own calibration tool has corrected the figure.
TEST_F(CalibratedPanel, OnAnExternalMonitorThePeakStaysWhateverIsReported) {
    capabilities.display.builtIn = false;
    calibrateAt(1499);
    EXPECT_EQ(levelsAt(900), (DisplayLevels{900, 300}));
}

TEST_F(CalibratedPanel, AReportedPeakThatIsNoGoodIsNamed) {
    create_directory(std::filesystem::path(folder / "hdrlab"));
    for (const std::string value : {"0", "nan", "'high'"}) {
        writeText(folder / "hdrlab/calibration.toml",
                  "[eDP-1]\npeak-nits = 900\npaper-white = 300\ngamma = 1\nreported-peak-nits = " +
                      value);
        notices = {};
        EXPECT_EQ(levelsAt(500).peakNits, 500);
        EXPECT_CONTAINS(notices.texts().at(0), "reported-peak-nits must be a number");
    }
}

TEST_F(Commands, SavingAndForgettingACalibrationCanBeUndoneAndARehearsalLeavesNoViewBehind) {
    const auto storedPeak = [&] {
        ModeChoice choice{.mode = Mode::pq};
        return Calibrations(notices).applyTo(choice, {}) ? choice.levels.peakNits : 0;
    };
    for (const char* found : {"peak-nits=500", "peak-nits=700"}) {
        send(ui::Calibrate());
        edit(found);
        for (int page = 0; page < 3; ++page) send(ui::TurnPage());
    }
    EXPECT_EQ(Preferences(session.settings.own().appliedTo({})), Preferences());
    send(ui::ForgetCalibration());
    for (const int peak : {0, 700, 500}) {
        EXPECT_EQ(storedPeak(), peak);
        send(ui::Undo());
    }
    EXPECT_EQ(storedPeak(), 0);
    send(ui::Redo());
    EXPECT_EQ(storedPeak(), 500);
    const auto isOfCalibration = [](const auto& text) { return contains(text, "calibration"); };
    EXPECT_EQ(std::ranges::count_if(notices.texts(), isOfCalibration), 1);
}

TEST_F(Commands, DraggingThePeakDownAndBackGivesPaperWhiteBack) {
    edit("paper-white=700");
    send(ui::Edit{Overrides::parse("peak-nits=100"), 1});
    EXPECT_EQ(settings.paperWhiteNits, 100);
    send(ui::Edit{Overrides::parse("peak-nits=2000"), 1});
    EXPECT_EQ(settings, with({}, "paper-white=700 peak-nits=2000"));
}

TEST_F(Commands, TheWholeCourseKeepsTheMachinesPreferencesAndLeavesNothingBehind) {
    edit(kMachine);
    edit("scene=night lut=bleach scope=waveform");
    const Settings before = settings;
    const Overrides own = session.settings.own();
    for (send(ui::OpenLesson{findLesson("0")}); session.lessonPage(); send(ui::TurnPage())) {
        ASSERT_EQ(settings, with(settings, kMachine));
        edit("exposure=2 mode=sdr10");
        ASSERT_EQ(session.settings.own(), own);
    }
    EXPECT_EQ(settings, before);
}

TEST_F(Commands, APatternOrAnImageLeavesTheScenesLightAlone) {
    edit("scene=night");
    for (const char* source : {"pattern=bars", "image=sample:gain-map"}) {
        edit(source);
        EXPECT_FALSE(showsScene(settings));
        edit("pattern=off");
        EXPECT_EQ(settings, with({}, "scene=night"));
    }
}

TEST_F(Commands, WhatAnEditBringsWithItIsUndoneWithIt) {
    edit("peak-nits=400 paper-white=300 all-tonemaps=on lut-space=srgb lut-green=up");
    const Settings before = settings;
    for (const auto& [asked, brought] : {std::pair{"peak-nits=200", "paper-white=200"},
                                         {"paper-white=500", "peak-nits=500"},
                                         {"lut=bleach", "lut-space=logc lut-green=auto"},
                                         {"mistake=gamma22", "split=wipe mode=pq all-tonemaps=off"},
                                         {"versus=gamut=p3", "split=wipe all-tonemaps=off"},
                                         {"scope=histogram", "all-tonemaps=off"}}) {
        edit(asked);
        EXPECT_EQ(settings, with(with(before, asked), brought)) << asked;
        send(ui::Undo());
        EXPECT_EQ(settings, before) << asked;
    }
}

TEST_F(Commands, AFollowUpIsUndoneWithItsEditAndKeepsRedo) {
    edit("follow=on");
    edit("exposure=1");
    send(ui::Undo());
    send(ui::FollowUp{Overrides::parse("pan-x=5")});
    EXPECT_EQ(settings.panXPixels, 5);
    send(ui::Undo());
    EXPECT_EQ(settings, Settings());
    for (int step = 0; step < 2; ++step) send(ui::Redo());
    EXPECT_EQ(settings, with({}, "follow=on pan-x=5 exposure=1"));
}

TEST_F(Commands, SideBFollowsAExceptInItsOwnSettingsUntilTheLookIsHeld) {
    edit("versus=tonemap=agx");
    edit("exposure=1 tonemap=hable");
    EXPECT_EQ(versusSettings(settings), with(settings, "tonemap=agx"));
    send(ui::Compare::withPresentLook);
    edit("exposure=2 bloom=1 camera-yaw=10");
    EXPECT_EQ(versusSettings(settings), with(settings, "exposure=1 bloom=auto mode=sdr8"));
    edit("versus-image=b.exr");
    EXPECT_EQ(versusSettings(settings).exposureStops, 0) << "a file is shown as it is";
}

TEST_F(Commands, AskingForTheSameSideBAgainShowsIt) {
    for (const ui::SessionCommand& command : {ui::SessionCommand(ui::Compare::scrgbWithPq),
                                              {ui::FileToOpen{"b.exr", ui::OpenAs::sideB}}}) {
        send(command);
        edit("split=off");
        send(command);
        EXPECT_EQ(settings.split, Split::wipe);
    }
}

TEST_F(Commands, HdrBesideSdrShowsBothAfterAFlip) {
    edit("versus=tonemap=agx");
    send(ui::FlipSides());
    send(ui::Compare::hdrWithSdr);
    EXPECT_EQ(settings.split, Split::wipe);
}

TEST_F(Commands, ASavedLookLeavesTheMachineOutAndLoadingOneLeavesItAlone) {
    edit(kMachine);
    edit("mode=pq tonemap=agx peak-nits=600 scene=night");
    send(ui::SavePreset{folder / "look.toml"});
    EXPECT_EQ(loadPreset(folder / "look.toml").settings(),
              with({}, "mode=pq tonemap=agx peak-nits=600"));
    for (const char* key : {"vsync", "ui-scale", "quality"})
        EXPECT_FALSE(contains(readText(folder / "look.toml"), key)) << key;

    const Settings saved = settings;
    edit("mode=sdr8 tonemap=none lut=bleach");
    const Settings edited = settings;
    send(ui::FileToOpen{folder / "look.toml", ui::OpenAs::preset});
    EXPECT_EQ(settings, saved);
    send(ui::Undo());
    EXPECT_EQ(settings, edited);
}

TEST_F(Commands, AnOldPresetOpensWholeButItsPreferencesAreNotRemembered) {
    const std::string preset = sourceFile("tests/stored/df23bd6/preset.toml");
    send(ui::FileToOpen{preset, ui::OpenAs::preset});
    EXPECT_EQ(settings, with({},
                             "mode=scrgb paper-white=142 pattern=gamut quality=draft "
                             "animate=off msaa=1 hdr-metadata=off vsync=off"));
    EXPECT_EQ(Preferences(session.settings.own().appliedTo({})), Preferences());
}

TEST_F(Commands, APresetClosesTheImageOnlyIfItHasAPattern) {
    edit("image=a.exr");
    for (const auto& [scene, image] : {std::pair{"dusk", "a.exr"}, {"bars", ""}}) {
        writeText(folder / "a.toml", std::string("scene = '") + scene + "'");
        send(ui::FileToOpen{folder / "a.toml", ui::OpenAs::preset});
        EXPECT_EQ(settings.image, image);
    }
    EXPECT_EQ(shownPattern(settings), TestPattern::bars);
}

TEST_F(Commands, SaveAsksBeforeItReplacesAPresetAndNeverReplacesAnythingElse) {
    const std::string path = folder / "look.toml";
    writeText(path, "exposure = 1");
    edit("exposure=2");
    send(ui::SavePreset{path});
    EXPECT_EQ(session.presetToReplace(), path);
    send(ui::CancelSave());
    EXPECT_EQ(session.presetToReplace(), "");
    EXPECT_EQ(readText(path), "exposure = 1");
    send(ui::SavePreset{path, true});
    EXPECT_EQ(loadPreset(path).settings().exposureStops, 2);

    for (const char* other : {"[package]\nname = 'x'", "version = 2\nexposure = 1", "# notes"}) {
        writeText(path, other);
        send(ui::SavePreset{path, true});
        EXPECT_EQ(readText(path), other);
        EXPECT_CONTAINS(notices.texts().back(), "left as it is");
    }
}

TEST_F(Commands, ResettingTheFramingKeepsTheTimeAndTheCameraBehindAnImage) {
    edit("time=3 camera-yaw=10 image=a.exr zoom=2 pan-x=5");
    send(ui::ResetFraming());
    EXPECT_EQ(Framing(settings), (Framing{.timeSeconds = 3, .cameraYawDegrees = 10}));
    edit("scene=noon");
    send(ui::ResetFraming());
    EXPECT_EQ(Framing(settings), Framing{.timeSeconds = 3});
}

TEST(SideB, CanDifferInTheScenesLightOnlyWhileNoImageHidesIt) {
    EXPECT_TRUE(canDifferOnB(rowNamed("scene"), SourceKind::pattern));
    EXPECT_FALSE(canDifferOnB(rowNamed("scene"), SourceKind::image));
    EXPECT_TRUE(canDifferOnB(rowNamed("input-transfer"), SourceKind::image));
}

TEST(AlsoChanged, NamesTheQualityOfTheSceneButNotDitherOrVsync) {
    const Settings settings = with({}, "quality=draft dither=off vsync=off");
    const PipelineSetup setup = setUpPipeline(settings, Mode::pq, {}, {});
    for (const Setting& row : settingsTable())
        EXPECT_EQ(altersPicture(row, settings, setup), row.name == "quality") << row.name;
}

TEST_F(Commands, ResetAllKeepsTheSourceAndTheMachine) {
    edit(kMachine);
    edit("mode=pq scene=night");
    const Settings kept = settings;
    edit("lut=bleach camera-yaw=10 scope=waveform versus=gamut=p3");
    send(ui::ResetAll());
    EXPECT_EQ(settings, kept);
}

}  // namespace
}  // namespace hdrlab::test
