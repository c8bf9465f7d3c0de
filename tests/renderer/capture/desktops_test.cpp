// What `capture` tells a program of its monitor, and --desktop.
#include "tests/renderer/capture/fixture.hpp"

namespace hdrlab::test {
namespace {

const Words kPqPatch = kRec2020Pq + kDescribe + drawStep("XB30", {8, 8}, {pqGrey(406)});

TEST_F(VirtualDisplay, TheProgramIsToldOfTheMonitorInEachDesktopsOwnWay) {
    const auto toldOn = [&](const char* desktop) {
        return shown(Words{"inspect-preferred", "print-events"} + kPqPatch,
                     {"--desktop", desktop, "--peak-nits", "600", "--paper-white", "250", "--gamut",
                      "p3"})
            .err;
    };
    for (const auto& [desktop, events] : std::map<std::string, Words>{
             {"generic",
              {"tf_named 11", "luminances 50 10000 250", "target_luminance 50 600",
               "target_primaries 680000 320000 265000 690000 150000 60000 312700 329000"}},
             {"kwin", {"tf_named 2", "luminances 50 600 250", "target_luminance 50 600"}},
             {"mutter", {"tf_named 11", "target_luminance 50 10000"}},
             {"hyprland", {"tf_named 11", "luminances 50 600 250"}},
             {"sway", {"supported_feature 1\nsupported_feature 5\nsupported_tf_named 1"}},
             {"sdr", {"tf_named 2", "primaries_named 1", "target_luminance 50 250"}}}) {
        const std::string told = toldOn(desktop.c_str());
        for (const std::string& event : events)
            EXPECT_CONTAINS(told, "\n" + event + "\n") << desktop;
    }
}

TEST_F(VirtualDisplay, AllRunsEachDesktopAtTwoWhitesAndSaysWhereTheyDisagree) {
    const Captured c = captureSteps(kPqPatch, {"--desktop", "all"});
    EXPECT_EQ(c.status, 0);
    Words runs;
    for (const Json& run : c.json["runs"]) {
        const std::string name = run["display"]["desktop"];
        const int white = run["display"]["paper_white"];
        runs.push_back(
            fmt::format("{}{} {}", name, run["display"]["from_source_only"] ? "*" : "", white));
        // Hyprland alone leaves PQ's nits as they are.
        const double nits = name == "hyprland" ? 406 : 2 * white;
        const Image saved = readImage(folder / fmt::format("shot-{}-{}.exr", name, white));
        EXPECT_NEAR(80 * saved.pixels.at(0, 0).g, nits, 0.005 * nits) << runs.back();
    }
    EXPECT_EQ(fmt::format("{}", fmt::join(runs, ", ")),
              "kwin* 203, mutter 203, weston 203, hyprland* 203, sway* 203, sdr 203, "
              "kwin* 100, mutter 100, weston 100, hyprland* 100, sway* 100, sdr 100");
    ASSERT_EQ(c.json["disagreements"].size(), 1U);
    EXPECT_CONTAINS(
        c.json["disagreements"][0].get<std::string>(),
        "white at 100 nits, the light differs: on kwin, mutter, weston and sway, picture B");
}

TEST_F(VirtualDisplay, OneBrightPixelThatDiffersIsADisagreement) {
    const Words lamp = drawStep("XR24", {64, 64}, {0}) + Words{"child"} + kRec2020Pq + kDescribe +
                       drawStep("XB30", {1, 1}, {pqGrey(900)}) + Words{"first", "surface.commit"};
    EXPECT_EQ(captureSteps(lamp, {"--desktop", "all"}).json["disagreements"].size(), 1U);
}

TEST_F(VirtualDisplay, TheTableShowsWhatEachDesktopWasSentAndWhichModelsAreUnmeasured) {
    const Words follows = Words{"preferred"} + drawStep("XB4H", {2, 2}, {halves(0.5f)});
    const std::string table =
        runTool(hdrlabCommand(Words{"capture", "--desktop", "all", "--"} + clientCommand(follows)));
    for (const char* part :
         {"\nkwin*      203    XBGR16161616F, gamma22, Rec.2020, 1.0 = 1000, white 203  217.6  "
          "217.6  A",
          "\nmutter     203    XBGR16161616F, st2084_pq, Rec.2020, white 203            92.2",
          "KWin 6.7, Hyprland 0.56 and sway 1.12 come only from reading their source",
          "what it sends differs: on kwin, "})
        EXPECT_CONTAINS(table, part);
}

TEST_F(VirtualDisplay, ADesktopThatWouldToneMapSaysSoAndThePictureIsLeftAlone) {
    const Captured kwin = shown(kPqPatch, {"--desktop", "kwin"});
    EXPECT_EQ(kwin.json["picture"]["desktop_tone_maps"], true);
    EXPECT_NEAR(kwin.nitsAt(0, 0).g, 406, 2);
    EXPECT_EQ(shown(Words{"params.set_max_cll=410"} + kPqPatch, {"--desktop", "kwin"})
                  .json["picture"]["desktop_tone_maps"],
              false);
}

}  // namespace
}  // namespace hdrlab::test
