// Presets, what the window remembers, and calibration.
#include "app/settings/preset.hpp"

#include "app/settings/frame_plan.hpp"
#include "app/settings/shell_command.hpp"
#include "renderer/settings/table.hpp"
#include "renderer/support/text.hpp"
#include "tests/support/desktop.hpp"
#include "tests/support/gpu.hpp"

namespace hdrlab::test {
namespace {

// Version 1, as users have stored it. This text must never be edited.
constexpr std::string_view kVersion1 =
    "version = 1\nmode = \"pq\"\nexposure = 1.0\npeak-nits = 600\ndither = \"off\"\nmsaa = 1\n";

TEST(Presets, ReadFilesAsPeopleSaveThem) {
    const Settings expected = with({}, "mode=pq exposure=1 peak-nits=600 dither=off msaa=1");
    for (const std::string& text :
         {std::string(kVersion1), "\xef\xbb\xbf" + std::string(kVersion1), asUtf16(kVersion1),
          std::string(
              "# Caf\xe9\r\ntitle = \"Mine\"\r\n\r\n\tMode\t=\t'PQ'\r\nEXPOSURE = 1 # stop\r\n"
              "peak_nits = \"600.0\"\r\ndither = FALSE\r\nmsaa = 1.0")}) {
        EXPECT_EQ(parsePreset(decodeText(text)).settings(), expected);
    }
}

TEST(Presets, AnythingElseGetsItsLineAndCause) {
    for (const auto& [text, message] : std::initializer_list<std::pair<const char*, const char*>>{
             {"\nexposrue = 1", "line 2: there is no setting \"exposrue\"; did you mean exposure?"},
             {"peak = 600", "did you mean peak-nits?"},
             {"exposure = 11", "line 1: exposure: 11 is out of range"},
             {"exposure = nan", "not a number"},
             {"\n\ntonemap = gt7", "line 3: cannot read `tonemap = gt7`"},
             {"[grade]\nexposure = 1", "no sections"},
             {"gamma = 1\nGamma = 2", "set twice"},
             {"paper-white = 500\npeak-nits = 400", "at most"},
             {"version = 2\nsparkle = 1", "newer hdrlab"}}) {
        EXPECT_CONTAINS(inputErrorOf([text = text] { parsePreset(text); }), message);
    }
}

TEST(Presets, OneFromWindowsFindsItsLutByItsOwnSlashesOrBesideIt) {
    const TempFolder folder;
    writeText(folder / "looks/a.cube", "");
    writeText(folder / "b.cube", "");
    EXPECT_EQ(parsePreset(R"(lut = 'looks\a.cube')", folder.path()).settings().lut,
              folder / "looks/a.cube");
    EXPECT_EQ(parsePreset(R"(lut = 'C:\Looks\b.cube')", folder.path()).settings().lut,
              folder / "b.cube");
    EXPECT_EQ(parsePreset("lut = '/gone/b.cube'", folder.path()).settings().lut, "/gone/b.cube");
}

TEST(Presets, TheShippedOnesSayWhatTheirNamesPromise) {
    EXPECT_EQ(loadPreset("sdr").settings().mode, Mode::sdr8);
    for (const int peak : {400, 600, 1000})
        EXPECT_EQ(loadPreset("hdr" + std::to_string(peak)).settings().peakNits, peak);
    EXPECT_EQ(loadPreset("paper-white").settings(),
              with({}, "mode=pq tonemap=none paper-white=300"));
    EXPECT_EQ(loadPreset("stretch").settings(),
              with({}, "mode=pq tonemap=reinhard tonemap-scale=stretch gamut=p3"));
    EXPECT_EQ(loadPreset("filmic").settings(),
              with({}, "mode=pq tonemap=hejl scene-format=r11g11b10f"));
    EXPECT_CONTAINS(inputErrorOf([] { loadPreset("hdr500"); }), "hdr600");
}

using CopiedCommand = GpuTest;

TEST_F(CopiedCommand, ReproducesThePictureThroughARealShell) {
    const TempFolder folder;
    const std::string image = folder / "it's $(touch x) `a` \"b\".exr";
    writeExr(image, Grid<glm::vec3>({4, 4}, {2, 0.5f, 0.1f}));
    Settings settings =
        with({}, "mode=pq exposure=-0.37 lut=bleach tonemap=agx zoom=3 peak-nits=777.7");
    settings.image = image;
    files = loadFiles(filePathsOf(settings));
    const Signal shown = draw(settings, {32, 16});

    const std::string command = renderCommandOf(frameOf(settings, {32, 16}));
    runTool({"env", "-C", folder.path(), "sh", "-c", "hdrlab() { \"$0\" \"$@\"; }; " + command,
             builtFile("hdrlab")});
    EXPECT_TRUE(
        isNear(readImage(folder / "picture.png").pixels.at(16, 8), nitsAt(shown, 16, 8), 0.1));
    EXPECT_FALSE(std::filesystem::exists(folder / "x"));
}

TEST(Screenshots, KeepTheSettingsThatAMistakeOrABypassLeavesOut) {
    const Settings settings = with(
        {}, "tonemap=agx exposure=1 peak-nits=900 skip-grade=on mistake=no-tonemap split=wipe");
    const Frame frame = planFrame(settings, {}, {.mode = Mode::pq}, {{8, 8}});
    const Settings stored = presetOfFrame(frame).settings();
    EXPECT_EQ(stored.toneMapper, ToneMapper::agx);
    EXPECT_EQ(stored.exposureStops, 1);
    EXPECT_EQ(stored.peakNits, 900);
    const Frame again = planFrame(stored, {}, {.mode = Mode::sdr8}, frame.viewport);
    EXPECT_EQ(again.b.value_or(Side()).setup.options.toneMapper, ToneMapper::agx);
}

class Remembering : public testing::Test {
protected:
    void SetUp() override { SKIP_WITHOUT_X(); }

    XWindow open(const Words& flags = {}) {
        if (!server) server.emplace(24);
        return {*server,
                Words{"--time", "0", "--size", "640x720"} + flags,
                {"XDG_CONFIG_HOME=" + folder.path()}};
    }

    TempFolder folder;
    std::optional<XServer> server;
    std::string file = folder / "hdrlab/settings.toml";
};

TEST_F(Remembering, KeepsWhatWasChangedButNotFlagsMistakesOrLessons) {
    {
        XWindow window = open({"--contrast", "2", "--mistake", "gamma22"});
        EXPECT_EQ(window.settle()["settings"]["split"], "wipe");
        window.use("saturation", 0.9f);
        window.use("invitation");
        window.use("grading");
        window.waitForValue("/settings/scope", "histogram");
        EXPECT_NEAR(window.settle()["max_cll"], 1000, 10);
        window.use("leave");
        window.use("calibration");
        window.waitForValue("/settings/pattern", "peak-clip");
        window.press("n");
        window.waitForValue("/settings/pattern", "window");
        window.use("leave");
        EXPECT_EQ(window.settle()["settings"]["contrast"], "2");
        EXPECT_EQ(window.latest()["settings"]["pattern"], "off");
    }
    XWindow window = open();
    const Json settings = window.settle()["settings"];
    EXPECT_EQ(window.latest()["mode"], "pq") << "no mode was picked, so it is still simulated";
    EXPECT_GT(std::stod(settings["saturation"].get<std::string>()), 2.5);
    for (const auto& [name, value] :
         {std::pair{"contrast", "1"}, {"mistake", "none"}, {"pattern", "off"}, {"mode", "auto"}}) {
        EXPECT_EQ(settings[name], value);
    }
    runTool(hdrlabCommand({"render", "--size", "8x8", "--out", folder / "a.png"}),
            {"XDG_CONFIG_HOME=" + folder.path()});
    EXPECT_CONTAINS(readImage(folder / "a.png").settings, "saturation = 1\n");
}

TEST_F(Remembering, ADamagedFileIsKeptAsideAndANewerOneLeftAlone) {
    writeText(file, "exposure = [");
    EXPECT_CONTAINS(open().settle()["notices"].dump(), "settings.toml.damaged");
    EXPECT_EQ(readText(file + ".damaged"), "exposure = [");

    writeText(file, "version = 2");
    XWindow window = open();
    window.press("4");
    window.waitForValue("/mode", "pq");
    EXPECT_CONTAINS(window.settle()["notices"].dump(), "newer hdrlab");
    EXPECT_EQ(readText(file), "version = 2");
}

TEST_F(Remembering, CalibrationTakesThreeScreensAndCanBeForgotten) {
    double peak = 0;
    {
        XWindow window = open({"--size", "380x600", "--pattern", "nits"});
        window.use("Setup");
        window.use("Calibrate");
        EXPECT_EQ(window.settle()["settings"]["pattern"], "peak-clip");
        window.use("peak-nits", 0.4f);
        peak = std::stod(window.settle()["settings"]["peak-nits"].get<std::string>());
        for (const char* pattern : {"off", "near-black", "nits"}) {
            window.use("next");
            window.waitForValue("/settings/pattern", pattern);
        }
    }
    EXPECT_CONTAINS(readText(folder / "hdrlab/calibration.toml"), "[\"simulated\"]");
    XWindow window = open({"--mode", "pq", "--size", "380x600", "--pattern", "nits"});
    EXPECT_EQ(window.settle()["peak_nits"], peak);
    EXPECT_EQ(window.latest()["settings"]["peak-nits"], "auto");
    window.use("Setup");
    window.use("Forget it");
    window.waitForValue("/peak_nits", 1000);
}

TEST_F(Remembering, ThePanelWorksFromTheKeyboardAndAClickFollowsAPixel) {
    XWindow window =
        open({"--size", "1280x720", "--tonemap", "none", "--mode", "pq", "--dither", "off"});
    window.click({1149, 452});
    EXPECT_EQ(window.settle()["followed"], (Json{594, 594, 594}));

    window.use("Picture");
    for (const char* key : {"Down", "Down", "Down", "Right"}) window.tap(key);
    const Json settings = window.settle()["settings"];
    EXPECT_TRUE(settings["exposure"] != "0" || settings["contrast"] != "1") << settings;
}

}  // namespace
}  // namespace hdrlab::test
