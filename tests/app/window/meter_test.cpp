// A run with a light meter, in the real window. On a 10-bit X server, the raw view puts the PQ
// codes themselves on the screen.
#include <cstring>
#include <map>

#include "renderer/support/text.hpp"
#include "tests/support/desktop.hpp"
#include "tests/support/gpu.hpp"

namespace hdrlab::test {
namespace {

class Meter : public testing::Test {
protected:
    using Codes = std::array<int, 3>;
    using Counts = std::map<Codes, int>;
    static constexpr int kPixels = 640 * 400;

    void SetUp() override {
        SKIP_WITHOUT_X();
        server.emplace(30, glm::ivec2(640, 400));
    }

    XWindow open(const Words& flags) {
        return {*server,
                flags + Words{"--mode", "pq", "--view", "raw"},
                {"XDG_CONFIG_HOME=" + folder.path()}};
    }

    // Waits until the screen has just these colours, in so many pixels each.
    void expectScreen(const Counts& expected) {
        Counts found;
        waitUntil([&] {
            found.clear();
            const Grid<glm::ivec3> screen = server->grab();
            for (const glm::ivec3 pixel : screen.all()) ++found[{pixel.r, pixel.g, pixel.b}];
            return found == expected;
        });
        EXPECT_EQ(found, expected);
    }

    // The rows so far, each up to its time.
    static Words rowsIn(const std::string& text) {
        Words rows;
        for (const std::string_view line : splitLines(text)) {
            const std::string_view figures = line.substr(0, line.find(",\""));
            rows.emplace_back(figures.substr(0, figures.rfind(',')));
        }
        return rows;
    }

    TempFolder folder;
    std::optional<XServer> server;
};

TEST_F(Meter, KeysStepThePatchAndThenNothingElseIsLit) {
    XWindow window =
        open({"--pattern", "window", "--size", "640x400", "--hud", "on", "--scope", "numbers"});
    window.tap("h");
    const auto after = [&](const char* key, const char* setting) {
        window.tap(key);
        return window.latest()["settings"][setting].get<std::string>();
    };
    for (const char* size : {"5", "2", "1", "1"}) EXPECT_EQ(after("Left", "window-size"), size);
    for (const char* size : {"2", "5", "10", "25", "50", "100", "100"})
        EXPECT_EQ(after("Right", "window-size"), size);
    EXPECT_EQ(after("Down", "window-nits"), "600");
    // 600 nits are code 712, and 70% of the signal is 716.
    window.act({"key", "Left", "Left", "shift+Up", "ctrl+Up", "ctrl+Up", "ctrl+Down", "c"});
    EXPECT_CONTAINS(window.settle()["caption"].dump(), "PQ codes 717 0 0 (70.1%)");
    expectScreen({{{717, 0, 0}, kPixels / 4}, {{0, 0, 0}, kPixels * 3 / 4}});
    EXPECT_TRUE(window.comesToRest());

    window.act({"key", "shift+c", "i"});
    expectScreen({{{0, 0, 0}, kPixels / 4}, {{717, 717, 717}, kPixels * 3 / 4}});
    EXPECT_EQ(after("p", "pattern"), "checkerboard");
    EXPECT_EQ(after("shift+p", "pattern"), "window");
    window.tap("h");
    EXPECT_EQ(after("Left", "window-size"), "25") << "the panel has the arrows again";
}

TEST_F(Meter, TheBadgeAndThePointerFadeOnAChartTooAndAMoveBringsThemBack) {
    SKIP_WITHOUT("ffmpeg");
    server.emplace(24, glm::ivec2(640, 400));
    XWindow window = open({"--pattern", "near-black", "--no-panel", "--size", "640x400"});
    // The chart is black in its top left corner. Only ffmpeg's picture has the pointer.
    const auto isCornerLit = [&] {
        const std::string display = server->environment()[0].substr(std::strlen("DISPLAY="));
        return runTool({"ffmpeg", "-v", "error", "-f", "x11grab", "-video_size", "60x40", "-i",
                        display, "-frames:v", "1", "-pix_fmt", "rgb24", "-f", "rawvideo", "-"})
                   .find_first_not_of('\0') != std::string::npos;
    };
    window.moveTo({20, 15});
    EXPECT_TRUE(waitUntil([&] { return !isCornerLit(); }));
    const int faded = window.waitForValue("/ui_opacity", 0)["frame"];
    window.moveTo({25, 15});
    EXPECT_FALSE(window
                     .firstFrameWhere(
                         [&](const Json& f) { return f["frame"] > faded && f["ui_opacity"] == 1; })
                     .is_null());
}

TEST_F(Meter, AMovingPatternBringsNoAdviceOnTheScenesQuality) {
    XWindow window = open({"--pattern", "dot", "--quality", "auto", "--size", "560x300"});
    window.waitFor("motion", [](const Json& f) { return f["frame"] > 5; });
    const auto advises = [](const Json& f) { return contains(f["notices"].dump(), "is a draft"); };
    EXPECT_TRUE(window.firstFrameWhere(advises).is_null());
}

TEST_F(Meter, TheDotMovesUntilSpaceStopsIt) {
    XWindow window = open({"--pattern", "dot", "--no-panel", "--size", "160x100"});
    window.waitFor("time passing", [](const Json& f) {
        return std::stod(f["settings"]["time"].get<std::string>()) > 0.2;
    });
    window.tap("space");
    EXPECT_TRUE(window.comesToRest());
}

TEST_F(Meter, AFilesPatchesGoByKeyAndEachRowIsWhatTheScreenHas) {
    writeText(folder / "mine.csv",
              "name,r,g,b,size,background\nlow,1,2,3,25,100\n=top,1023,0,594,100\n");
    XWindow window = open({"--patches", folder / "mine.csv", "--exposure", "2"});
    expectScreen({{{1, 2, 3}, kPixels / 4}, {{520, 520, 520}, kPixels * 3 / 4}});
    window.tap("n");
    expectScreen({{{1023, 0, 594}, kPixels}});
    // Both SDR modes clip it. This one is native here.
    window.tap("2");
    const auto hasRows = [&](size_t count) {
        return waitUntil([&] { return rowsIn(window.process().soFar().out).size() == count + 1; });
    };
    ASSERT_TRUE(hasRows(3));
    const glm::ivec3 clipped = server->grab().at(320, 200);
    window.tap("b");
    ASSERT_TRUE(hasRows(4));
    window.tap("n");
    ASSERT_TRUE(hasRows(5));
    window.press("n");

    const Outcome outcome = window.process().finish();
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    const std::vector<std::string_view> rows = splitLines(outcome.out);
    EXPECT_EQ(rows[0],
              "patch,name,nits,x,y,size,background,mode,sent_r,sent_g,sent_b,seconds,note");
    EXPECT_CONTAINS(rows[1], ",25,100.23,pq,1,2,3,0.00,\"Simulated PQ");
    EXPECT_CONTAINS(rows[2], "2,'=top,2639,");
    EXPECT_CONTAINS(rows[3], ",100,,sdr10,1023,0," + std::to_string(clipped.b) + ",");
    EXPECT_CONTAINS(rows[3], "Not as asked, which was 2639 nits");
    EXPECT_CONTAINS(rows[4], "1,low,");
    EXPECT_FALSE(contains(outcome.out, "Not full screen"));
    EXPECT_FALSE(contains(readText(folder / "hdrlab/settings.toml"), "window"))
        << "patches are not remembered";
}

TEST_F(Meter, ATimerPlaysThemAllWithNothingElseLitWhateverIsRemembered) {
    writeText(folder / "hdrlab/settings.toml",
              "version = 1\nwindow-nits = 5\nwindow-red = 0\nbackground-nits = 9\n");
    RunningWindow window({"--patches", "sizes", "--patch-seconds", "1", "--window-nits", "100",
                          "--mode", "pq", "--size", "320x200"},
                         server->environment() + Words{"XDG_CONFIG_HOME=" + folder.path()});
    const Outcome outcome = window.process().finish();
    EXPECT_EQ(outcome.status, 0) << outcome.err;
    const Words rows = rowsIn(outcome.out);
    ASSERT_EQ(rows.size(), 8U) << outcome.out;
    EXPECT_EQ(rows[1], "1,window 1%,100.23,0.3127,0.3290,1,0,pq,520,520,520");
    EXPECT_EQ(rows[7], "7,window 100%,100.23,0.3127,0.3290,100,,pq,520,520,520");
    EXPECT_CONTAINS(outcome.out, "Not full screen");
    EXPECT_TRUE(window
                    .firstFrameWhere([](const Json& f) {
                        return f["settings"]["window-size"] != "1" && f["ui_opacity"] != 0;
                    })
                    .is_null());
}

TEST_F(Meter, APatchUnderTheCaptionGetsItsRowAtOnce) {
    XWindow window = open({"--patches", "grey", "--size", "200x100"});
    window.tap("n");
    window.tap("n");
    ASSERT_TRUE(waitUntil([&] { return contains(window.process().soFar().out, "\n3,grey 10%"); }));
    // 5% of 1023.
    EXPECT_CONTAINS(window.process().soFar().out, "pq,51,51,51");
}

TEST_F(Meter, ARunEndsWhenNobodyReadsItsRows) {
    const Outcome outcome =
        run(Words{"bash", "-o", "pipefail", "-c", "exec 3> >(true); wait $!; \"$@\" >&3", "bash"} +
                hdrlabCommand({"--patches", "grey", "--size", "64x64"}),
            server->environment());
    EXPECT_EQ(outcome.status, 0) << outcome.err;
}

TEST_F(Meter, SpacePausesTheTimer) {
    XWindow window = open({"--patches", "grey", "--patch-seconds", "3600", "--window-size", "25"});
    window.tap("space");
    EXPECT_CONTAINS(window.latest()["caption"].dump(), "Patch 1 of 21: grey 0% (paused)");
    EXPECT_CONTAINS(window.latest()["caption"].dump(), "25% window");
}

TEST_F(Meter, TheScopesCountAllOfAWindowUnderThePanel) {
    XWindow window = open(
        {"--pattern", "window", "--size", "640x400", "--window-size", "1", "--scope", "numbers"});
    // All of the patch is behind the panel.
    const Json& frame =
        window.waitFor("a reading", [](const Json& f) { return f.contains("max_cll"); });
    EXPECT_NEAR(frame["max_cll"].get<double>(), 1000, 2);
}

}  // namespace
}  // namespace hdrlab::test
