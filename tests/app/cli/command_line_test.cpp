// The command line as scripts see it: flags, messages and exit codes.
#include <gtest/gtest.h>

#include "app/cli/command_line.hpp"
#include "tests/support/desktop.hpp"

namespace hdrlab::test {
namespace {

void expectRefused(const Words& arguments, const Words& mentions) {
    SCOPED_TRACE(testing::PrintToString(arguments));
    const Outcome outcome = runHdrlab(arguments);
    EXPECT_EQ(outcome.status, 2);
    EXPECT_EQ(outcome.out, "");
    for (const std::string& part : mentions) EXPECT_CONTAINS(outcome.err, part);
}

TEST(CommandLine, BadFlagsAreNamedWithTheCause) {
    const TempFolder folder;
    const Words render{"render", "--out", folder / "out.png"};
    expectRefused(render + Words{"--exposure", "11"}, {"--exposure", "-10 to 10"});
    expectRefused(render + Words{"--exposure", "nan"}, {"--exposure", "not a number"});
    expectRefused(render + Words{"--contrast", "1,5"}, {"--contrast", "not a number"});
    expectRefused(render + Words{"--tonemap", "filmic"}, {"--tonemap", "filmic", "aces-fit"});
    expectRefused(render + Words{"--dither", "maybe"}, {"--dither", "on, off"});
    expectRefused(render + Words{"--paper-white", "500", "--peak-nits", "400"},
                  {"--paper-white", "peak"});
    expectRefused(render + Words{"--size", "12"}, {"--size", "1280x720"});
    expectRefused(render + Words{"--size", "0x5"}, {"--size", "no pixels"});
    expectRefused(render + Words{"--size", "99999x5"}, {"--size", "limit"});
    expectRefused(render + Words{"--mode", "scrgb"}, {"--out", ".exr"});
    expectRefused(render + Words{"--scene", "noon", "--image", "a.exr"}, {"--scene", "--image"});
    expectRefused(render + Words{"--image", ""}, {"--image", "empty"});
    expectRefused(render + Words{"--shiny"}, {"--shiny"});
    expectRefused({"render"}, {"--out"});
    expectRefused({"render", "--out", folder / "out.gif"}, {"--out", ".png, .exr or .jpg"});
    expectRefused({"--frames", "0"}, {"--frames"});
    EXPECT_TRUE(std::filesystem::is_empty(folder.path()));
}

TEST(CommandLine, CaptureChecksItsFlagsBeforeItRunsAnything) {
    const TempFolder folder;
    const auto capture = [&](const Words& flags) {
        return Words{"capture"} + flags + Words{"--", "touch", folder / "ran"};
    };
    expectRefused({"capture"}, {"PROGRAM is required, after --"});
    expectRefused({"capture", "./game"}, {"put -- before the program"});
    expectRefused(capture({"--after", "1", "--frame", "2"}), {"--after or --frame"});
    expectRefused(capture({"--paper-white", "500", "--peak-nits", "400"}), {"at most --peak-nits"});
    expectRefused(capture({"--size", "20000x100"}), {"--size", "16384"});
    expectRefused(capture({"--desktop", "gnome"}), {"--desktop", "mutter"});
    expectRefused(capture({"--out", folder / "a.jpg"}), {".png or .exr"});
    expectRefused(capture({"--out", folder / "absent/a.exr"}), {"folder does not exist"});
    EXPECT_TRUE(std::filesystem::is_empty(folder.path()));

    writeText(folder / "a.png", "a picture");
    expectRefused({"capture", "--out", folder / "a.png", "--", "viewer", folder / "a.png"},
                  {"would replace"});
#ifndef HDRLAB_HAS_CAPTURE
    EXPECT_CONTAINS(runHdrlab(capture({})).err, "wayland-protocols 1.41");
#endif
}

TEST(CommandLine, AMistypedCommandOrFlagGetsTheRightOne) {
    expectRefused({"rendr", "--out", "a.png"}, {"\"rendr\"; did you mean render?"});
    const auto errorOf = [](const Words& words) {
        return inputErrorOf([&] { parseCommandLine(words); });
    };
    for (const auto& [typed, meant] : {std::pair{"analyse", "analyze?"},
                                       {"Render", "render?"},
                                       {"comp", "compare?"},
                                       {"inof", "info?"}})
        EXPECT_CONTAINS(errorOf({typed}), meant);
    EXPECT_CONTAINS(errorOf({"--exposur", "1"}), "no flag --exposur; did you mean --exposure?");
    EXPECT_CONTAINS(errorOf({"render", "--peak=600"}), "did you mean --peak-nits?");
    EXPECT_CONTAINS(errorOf({"a.exr", "--out", "b.png"}), "`hdrlab render` takes it");
    expectRefused({"photo"}, {"no command or file \"photo\"\nSee `hdrlab --help`."});
    expectRefused({"info", "--shiny"}, {"no flag --shiny\nSee `hdrlab info --help`."});
    EXPECT_TRUE(std::holds_alternative<WindowOptions>(parseCommandLine({"./render"})));
    expectRefused({"rendr.exr"}, {"rendr.exr", "No such file"});
}

TEST(CommandLine, HelpIsAWordToo) {
    EXPECT_EQ(runTool(hdrlabCommand({"help"})), runTool(hdrlabCommand({"--help"})));
    EXPECT_CONTAINS(runTool(hdrlabCommand({"help", "compare"})), "--allow-jitter");
    expectRefused({"help", "rendr"}, {"did you mean render?"});
}

TEST(CommandLine, AFileNamedLikeAMistypedCommandOpens) {
    SKIP_WITHOUT_X();
    const XServer server(24, {320, 240});
    const TempFolder folder;
    writeExr(folder / "rendr", Grid<glm::vec3>({2, 2}));
    runTool(Words{"env", "-C", folder.path()} +
                hdrlabCommand({"rendr", "--size", "32x32", "--screenshot", "shot.png"}),
            server.environment());
    EXPECT_EQ(loadPreset(folder / "shot.png").settings().image, folder / "rendr");
}

TEST(CommandLine, BadFilesAreNamedWithTheCause) {
    const TempFolder folder;
    writeText(folder / "text.exr", "hello");
    writeText(folder / "empty.png", "");
    writeExr(folder / "good.exr", Grid<glm::vec3>({2, 2}));
    const Words render{"render", "--out", folder / "out.png", "--image"};
    expectRefused(render + Words{folder / "none.exr"}, {"none.exr", "No such file"});
    expectRefused(render + Words{folder / "text.exr"}, {"text.exr", "not an image"});
    expectRefused(render + Words{folder / "empty.png"}, {"empty.png", "empty"});
    expectRefused(render + Words{folder.path()}, {folder.path(), "folder"});
    expectRefused({folder / "text.exr"}, {"text.exr", "not an image"});
    expectRefused({"render", "--image", folder / "good.exr", "--out", folder / "no/out.png"},
                  {"no/out.png", "folder does not exist"});
}

TEST(CommandLine, WithNoDisplayTheWindowPointsToRender) {
    for (const Words& environment : {Words{}, Words{"DISPLAY=:4711"}}) {
        const Outcome outcome = runHdrlab({}, environment);
        EXPECT_EQ(outcome.status, 3);
        EXPECT_CONTAINS(outcome.err, "hdrlab render --out");
    }
}

TEST(CommandLine, WithNoDriverItSaysSo) {
    const TempFolder folder;
    const Outcome outcome = runHdrlab({"render", "--out", folder / "out.png"},
                                      {"__EGL_VENDOR_LIBRARY_FILENAMES=" + folder / "none.json"});
    EXPECT_EQ(outcome.status, 3);
    EXPECT_CONTAINS(outcome.err, "EGL");
}

TEST(CommandLine, FlagsReachTheSettings) {
    const Command command =
        parseCommandLine({"a b.exr", "--exposure", "-1.5", "--mode=PQ", "--time", "2",
                          "--peak-nits", "600", "--peak-nits", "auto", "--no-panel"});
    const auto& options = std::get<WindowOptions>(command);
    Settings expected;
    expected.mode = Mode::pq;
    expected.timeSeconds = 2;
    expected.animate = false;
    expected.image = "a b.exr";
    expected.exposureStops = -1.5f;
    EXPECT_EQ(options.flags.appliedTo({}), expected);
    EXPECT_FALSE(options.panel);
}

TEST(CommandLine, ValuesCanBeRepeatedNegativeOrGivenByPosition) {
    const auto compare = std::get<CompareOptions>(parseCommandLine(
        {"compare", "--mask", "1,1,2,2", "a", "--mask=m.png", "--json", "--update=false",
         "--max-delta-e", "x", "--max-delta-e", "2", "--", "-b"}));
    EXPECT_EQ(compare.masks, (Words{"1,1,2,2", "m.png"}));
    EXPECT_EQ((Words{compare.a, compare.b}), (Words{"a", "-b"}));
    EXPECT_TRUE(compare.json);
    EXPECT_FALSE(compare.update);
    EXPECT_EQ(compare.maxDeltaE, 2);
    EXPECT_EQ(std::get<ProbeOptions>(parseCommandLine({"probe", "-0.5", "1", "-2"})).rgb,
              glm::vec3(-0.5f, 1, -2));
    for (const Words& out : {Words{"a.cube"}, Words{"--out", "a.cube"}})
        EXPECT_EQ(std::get<ExportOptions>(parseCommandLine(Words{"export"} + out)).out, "a.cube");

    expectRefused({"compare", "a"}, {"B is required", "hdrlab compare --help"});
    expectRefused({"analyze", "a", "b"}, {"\"b\" was not expected"});
    expectRefused({"render", "--out"}, {"--out", "OUT missing"});
    expectRefused({"export"}, {"--glsl", "--cube"});
    expectRefused({"export", "--cube", "--cube-size", "3.5"}, {"--cube-size", "whole number"});
}

TEST(Bench, ReportsEachMedian) {
    const Json json = Json::parse(runTool(hdrlabCommand({"bench", "--size", "64x36", "--json"})));
    for (const char* key : {"copy_ms", "output_pass_ms", "slider_frame_ms", "animated_frame_ms"})
        EXPECT_GT(json[key], 0) << key;
}

TEST(Info, WorksWithNoDisplayAndClaimsNothing) {
    const Json info = Json::parse(runTool(hdrlabCommand({"info", "--json"})));
    EXPECT_EQ(info["platform"], "headless");
    EXPECT_NE(info["renderer"], "");
    EXPECT_EQ(info["display"]["peak_nits"], (Json{{"value", 1000}, {"source", "default"}}));
    for (const char* mode : {"sdr8", "sdr10", "scrgb", "pq"}) {
        EXPECT_EQ(info["modes"][mode]["native"], false);
        EXPECT_CONTAINS(info["modes"][mode]["reason"].get<std::string>(), "no display");
    }
}

TEST(Info, OnX11SaysWhyHdrIsOffAndWhatToDo) {
    SKIP_WITHOUT_X();
    for (const int depth : {24, 30}) {
        const XServer server(depth);
        const Json info =
            Json::parse(runTool(hdrlabCommand({"info", "--json"}), server.environment()));
        EXPECT_EQ(info["platform"], "x11");
        EXPECT_EQ(info["modes"]["sdr10"]["native"], depth == 30);
        EXPECT_EQ(info["modes"]["pq"]["native"], false);
        const std::string text = runTool(hdrlabCommand({"info"}), server.environment());
        EXPECT_CONTAINS(text, "X11 cannot signal HDR");
        EXPECT_CONTAINS(text, "Wayland");
    }
}

TEST(SelfTest, WithNoDisplayTriesEveryModeOffScreenAndSaysSo) {
    const Json report = Json::parse(runTool(hdrlabCommand({"info", "--self-test", "--json"})));
    for (const auto& [mode, bits] :
         {std::pair{"sdr8", 8}, {"sdr10", 10}, {"scrgb", 16}, {"pq", 10}}) {
        const Json& result = report["self_test"][mode];
        EXPECT_EQ(result["pass"], true);
        EXPECT_EQ(result["route"], "off screen");
        EXPECT_EQ(result["bits"], bits);
        EXPECT_GT(result["frame_ms"], 0);
    }
}

TEST(SelfTest, ReportsAWindowThatCannotBeOpened) {
    const TempFolder empty;
    const Words environment{"WAYLAND_DISPLAY=none", "XDG_RUNTIME_DIR=" + empty.path(),
                            "XDG_CURRENT_DESKTOP=KDE"};
    const Json json = Json::parse(runHdrlab({"info", "--self-test", "--json"}, environment).out);
    EXPECT_CONTAINS(json["error"].dump(), "cannot open a window");

    const Outcome outcome = runHdrlab({"info", "--self-test"}, environment);
    EXPECT_EQ(outcome.status, 3);
    for (const char* part :
         {"self-test", "KDE", "wayland", "off screen", "FAIL: cannot open a window"})
        EXPECT_CONTAINS(outcome.out, part);
    for (const char* part : {"PASS", "/tmp"}) EXPECT_FALSE(contains(outcome.out, part)) << part;
}

}  // namespace
}  // namespace hdrlab::test
