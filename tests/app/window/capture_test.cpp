// Screenshots: what they hold, how they are written, and bringing their settings back.
#include <set>

#include "tests/support/desktop.hpp"
#include "tests/support/gpu.hpp"

namespace hdrlab::test {
namespace {

namespace fs = std::filesystem;

std::set<std::string> filesIn(const TempFolder& folder) {
    std::set<std::string> paths;
    for (const auto& entry : fs::directory_iterator(folder.path())) paths.insert(entry.path());
    return paths;
}

TEST(Capture, AScreenshotBringsItsSettingsBack) {
    const TempFolder folder;
    for (const auto& [mode, name] : {std::pair{"pq", "png"}, {"scrgb", "exr"}, {"sdr8", "png"}}) {
        const std::string shot = folder / "shot." + name;
        const std::string again = folder / "again." + name;
        runTool(hdrlabCommand({"render", "--mode", mode, "--scene", "night", "--time", "3.3",
                               "--size", "96x54", "--exposure", "0.1", "--tonemap", "hable",
                               "--camera-yaw", "12", "--peak-nits", "612.5", "--out", shot}));
        runTool(hdrlabCommand({"render", "--preset", shot, "--out", again}));
        EXPECT_EQ(readText(shot), readText(again)) << mode;
        runTool(hdrlabCommand({"render", "--exposure", "1", "--preset", shot, "--out", again}));
        EXPECT_CONTAINS(readImage(again).settings, "exposure = 1\n");
        EXPECT_CONTAINS(readImage(again).settings, "scene = \"night\"\n");
    }
    writeExr(folder / "other.exr", Grid<glm::vec3>({1, 1}));
    EXPECT_CONTAINS(
        runHdrlab({"render", "--preset", folder / "other.exr", "--out", folder / "x.png"}).err,
        "no hdrlab settings");
}

TEST(Capture, AFailedWriteLeavesTheOldFileWholeAndNothingElse) {
    const TempFolder folder;
    writeText(folder / "shot.png", "the old file");
    // A limit on file size fails a write partway, as a full disk does.
    const Outcome outcome = run(
        Words{"prlimit", "--fsize=2000"} + hdrlabCommand({"render", "--scene", "ramps", "--size",
                                                          "160x90", "--out", folder / "shot.png"}),
        {"MESA_SHADER_CACHE_DISABLE=true"});
    EXPECT_EQ(outcome.status, 2);
    EXPECT_CONTAINS(outcome.err, "shot.png: cannot write");
    EXPECT_EQ(readText(folder / "shot.png"), "the old file");
    EXPECT_EQ(filesIn(folder).size(), 1U);
}

TEST(Capture, ANewFileNeverReplacesAnother) {
    const TempFolder folder;
    EXPECT_TRUE(writeNewFile(folder / "a", asBytes("first")));
    EXPECT_FALSE(writeNewFile(folder / "a", asBytes("second")));
    EXPECT_EQ(readText(folder / "a"), "first");
    EXPECT_EQ(filesIn(folder).size(), 1U);
}

TEST(Capture, F12SavesTrueValuesAndAnHdrCopyForSharingFromEveryMode) {
    SKIP_WITHOUT_X();
    const TempFolder folder;
    const XServer server(24);
    XWindow window(
        server, {"--no-panel", "--time", "0", "--size", "160x90", "--capture-dir", folder.path()});
    for (const Mode mode : kModes) {
        window.press(std::to_string(static_cast<int>(mode) + 1));
        window.waitForValue("/mode", infoOf(mode).name);
        const size_t saved = window.latest()["notices"].size();
        window.press("F12");
        window.waitFor("a notice",
                       [&](const Json& frame) { return frame["notices"].size() > saved; });
    }

    const std::set<std::string> paths = filesIn(folder);
    std::multiset<std::string> kinds;
    for (const std::string& path : paths) {
        const Image image = readImage(path);
        const bool isCopy = path.ends_with("-share.jpg");
        kinds.insert(isCopy ? "copy" : image.description);
        if (image.space.nitsOfOne) {
            EXPECT_NEAR(largestChannels(image)[2] * *image.space.nitsOfOne, 1000, 10) << path;
        }
        if (!isCopy) continue;
        EXPECT_GT(largestChannels(image)[2] * 203, 990) << path;
        const TempFolder other;
        runTool(hdrlabCommand({"render", "--preset", path, "--out", other / "again.jpg"}));
        EXPECT_TRUE(readText(other / "again.jpg") == readText(path)) << path;
    }
    EXPECT_EQ(kinds.size(), 8U);
    EXPECT_EQ(kinds.count("copy"), 4U);
    EXPECT_EQ(kinds.count("16-bit PNG, PQ, Rec.2020"), 1U);
}

TEST(Capture, TheCopyForSharingIsOfWhatTheCalibrationShows) {
    SKIP_WITHOUT_X();
    const TempFolder folder;
    const XServer server(24);
    XWindow window(server, {"--mode", "pq", "--size", "640x720", "--capture-dir", folder.path()});
    window.use("Setup");
    window.use("Calibrate");
    window.settle();
    window.press("F12");
    window.waitFor("a notice",
                   [](const Json& frame) { return contains(frame["notices"].dump(), "Saved"); });
    const std::set<std::string> paths = filesIn(folder);
    const Outcome outcome = runHdrlab({"compare", *paths.begin(), *paths.rbegin(), "--json"});
    EXPECT_LT(Json::parse(outcome.out)["delta_e_itp"]["mean"], 2) << outcome.out;
}

TEST(Capture, EveryOneOfManyQuickPressesOfF12IsSaved) {
    SKIP_WITHOUT_X();
    const TempFolder folder;
    const XServer server(24);
    XWindow window(server, {"--scene", "bars", "--size", "160x90", "--capture-dir", folder.path()});
    // GLFW drops a second press within the same millisecond.
    server.xdotool({"key", "--delay", "5", "F12", "F12", "F12", "F12", "F12"});
    EXPECT_TRUE(waitUntil([&] { return filesIn(folder).size() == 10; }));
}

TEST(Capture, F12IntoAMissingFolderIsANotice) {
    SKIP_WITHOUT_X();
    const TempFolder folder;
    const XServer server(24);
    XWindow window(server, {"--time", "0", "--size", "160x90", "--capture-dir", folder / "none"});
    window.press("F12");
    window.waitFor("a notice", [](const Json& frame) {
        return contains(frame["notices"].dump(), "folder does not exist");
    });
    EXPECT_TRUE(window.process().isRunning());
}

TEST(Wipe, EachUsualComparisonIsOneClickAndTheLineCanBeDragged) {
    SKIP_WITHOUT_X();
    const XServer server(24);
    XWindow window(server, {"--time", "0", "--size", "768x720"});
    window.use("Compare");
    window.use("scrgb-against-pq");
    EXPECT_EQ(window.settle()["mode"], "scrgb");
    EXPECT_EQ(window.latest()["settings"]["versus"], "mode=pq");
    window.use("hdr-against-sdr");
    EXPECT_EQ(window.settle()["settings"]["versus"], "mode=sdr8");
    window.drag({592, 300}, {668, 300});  // It starts through the sun.
    EXPECT_EQ(window.settle()["settings"]["wipe"], "0.75");
    EXPECT_EQ(window.latest()["settings"]["camera-yaw"], "0");
    EXPECT_EQ(window.latest()["gl_errors"], 0);
}

}  // namespace
}  // namespace hdrlab::test
