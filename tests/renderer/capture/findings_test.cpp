// Each warning of `capture`, provoked by a small program, and not given to one that is right.
#include "tests/renderer/capture/breaches.hpp"

namespace hdrlab::test {
namespace {

const Words kSdrFrame = drawStep("XR24", {2, 2}, {0xffffff});

Words pqFrame(const Words& metadata, double nits) {
    return kRec2020Pq + metadata + kDescribe + drawStep("XB30", {2, 2}, {pqGrey(nits), 0});
}

std::string firstMessage(const Captured& captured) {
    return captured.json["findings"].at(0)["message"];
}

TEST_F(VirtualDisplay, ARightProgramGetsNoWarningEvenAtItsLimits) {
    const Words metadata{"params.set_mastering_luminance=50,1000", "params.set_max_cll=1000",
                         "params.set_max_fall=500",
                         "params.set_mastering_display_primaries=680000,320000,265000,690000,"
                         "150000,60000,312700,329000"};
    for (const Words& steps :
         {pqFrame(metadata, 1010), pqFrame({}, 1),
          Words{"scrgb"} + drawStep("XB4H", {1, 1}, {halves(12.5f)}),
          kSdrFrame + Words{"child"} + pqFrame({}, 500) + Words{"first", "surface.commit"}}) {
        const Captured c = captureSteps(steps, {"--strict"});
        EXPECT_EQ(c.status, 0) << c.out;
    }
    EXPECT_EQ(shown(kSdrFrame, {"--desktop", "sdr"}).findings(), Words{});
}

TEST_F(VirtualDisplay, EachFaultInAFrameIsFoundAloneAndHasAFix) {
    struct Case {
        Words steps;
        std::string id;
        std::string message;
    };
    const auto half = [](float value) { return drawStep("XB4H", {2, 1}, {halves(value), 0}); };
    for (const auto& [steps, id, message] : std::vector<Case>{
             {kSdrFrame, "sdr-on-hdr", "described nothing"},
             {Words{"params.set_tf_named=2", "params.set_primaries_named=9", "describe"} +
                  kSdrFrame,
              "sdr-on-hdr", "described its pixels as SDR"},
             {kRec2020Pq + kDescribe + drawStep("XR24", {1, 1}, {0x808080}), "pq-in-8-bits",
              "XRGB8888"},
             {Words{"scrgb"} + half(NAN), "nan", "in 1 of its pixels"},
             {Words{"scrgb"} + half(INFINITY), "nan", "in 1 of its pixels"},
             {kRec2020Pq + kDescribe + half(NAN), "nan", "in 1 of its pixels"},
             {pqFrame({"params.set_max_cll=400"}, 420), "above-declared-peak",
              "its own MaxCLL of 400"},
             {pqFrame({"params.set_mastering_luminance=0,600"}, 800), "above-declared-peak",
              "mastering peak of 600"},
             {kRec709Linear + kDescribe + half(2), "above-declared-peak",
              "160 nits, above its own maximum luminance of 80"},
             {pqFrame({}, 1050), "above-display-peak", "peak of 1000"},
             {pqFrame({"params.set_max_fall=100"}, 400), "wrong-metadata",
              "above its own MaxFALL of 100"},
             {pqFrame({"params.set_mastering_luminance=50,10000000"}, 9), "wrong-metadata",
              "mastering range"},
             {pqFrame({"params.set_mastering_display_primaries=265000,690000,150000,60000,680000,"
                       "320000,312700,329000"},
                      9),
              "wrong-metadata", "mastering primaries"},
             {pqFrame({"params.set_mastering_display_primaries=34000,16000,13250,34500,7500,3000,"
                       "15635,16450"},
                      9),
              "wrong-metadata", "mastering primaries"}}) {
        const Captured c = captureSteps(steps, {"--strict"});
        EXPECT_EQ(c.status, 1) << message;
        ASSERT_EQ(c.findings(), Words{id}) << c.out;
        EXPECT_CONTAINS(firstMessage(c), message);
        EXPECT_NE(c.json["findings"][0]["fix"], "");
        EXPECT_EQ(c.image.pixels.all().empty(), false) << message;
    }
}

TEST_F(VirtualDisplay, NanStaysInTheFileAndInItsOwnPixel) {
    const Captured c = shown(Words{"scrgb"} + drawStep("XB4H", {2, 1}, {halves(NAN), halves(1)}));
    EXPECT_TRUE(hasNan(c.image.pixels.at(0, 0)));
    EXPECT_EQ(c.image.pixels.at(1, 0), glm::vec3(1));
}

TEST_F(VirtualDisplay, DeepColourWithNoDescriptionIsFoundEvenWithAStandIn) {
    const Words deep = drawStep("XB30", {1, 1}, {pqGrey(100)});
    EXPECT_EQ(shown(deep).findings(), (Words{"sdr-on-hdr", "undescribed"}));
    EXPECT_EQ(shown(deep, {"--input-transfer", "pq"}).findings(), Words{"undescribed"});
    EXPECT_CONTAINS(shown(drawStep("XB4H", {1, 1}, {halves(2)})).out,
                    "values above 1 are saved unclipped");
    // Chromium on SwiftShader sends this.
    EXPECT_EQ(shown(drawStep("XR24", {1, 1}, {0x808080}), {"--input-transfer", "pq"}).findings(),
              (Words{"pq-in-8-bits", "undescribed"}));
}

TEST_F(VirtualDisplay, SdrIsExplainedByWhatTheProgramLoaded) {
    // Any library will do under another name. One that has the protocol's name in it knows of it.
    const auto reasonWith = [&](const std::string& name, const std::string& more,
                                const Words& flags = {}) {
        writeText(folder / name, readText(builtFile("tests/libinterrupted_write.so")) + more);
        return firstMessage(captureSteps(Words{"load=" + folder / name} + kSdrFrame + Words{"idle"},
                                         flags + Words{"--frame", "1"}, {"NO_COLOR_MANAGER=1"}));
    };
    EXPECT_CONTAINS(reasonWith("libvulkan_lvp.so", ""),
                    "libvulkan_lvp.so from a Mesa that is too old");
    EXPECT_CONTAINS(reasonWith("libvulkan_lvp.so", "wp_color_manager_v1"),
                    "never asked for colour management");
    EXPECT_CONTAINS(reasonWith("libvulkan_lvp.so", "wp_color_manager_v1", {"--desktop", "sway"}),
                    "PQ but not scRGB");
    EXPECT_CONTAINS(reasonWith("libEGL_mesa.so.0", ""), "OpenGL");
    EXPECT_CONTAINS(reasonWith("libgtk-4.so.1", ""), "only if it is told to");
    EXPECT_CONTAINS(reasonWith("libgtk-4.so.1", "", {"--desktop", "kwin"}), "srgb");
}

TEST_F(VirtualDisplay, ABreachIsReportedOnceWithWhoDisconnectsAndTheFrameIsStillSaved) {
    for (const auto& [steps, message, disconnects] : everyBreach()) {
        const Captured c = shown(steps + steps + pqFrame({}, 100));
        ASSERT_EQ(c.findings(), Words{"protocol-breach"}) << c.out;
        EXPECT_CONTAINS(firstMessage(c), message);
        EXPECT_EQ(
            fmt::format("{}", fmt::join(c.json["findings"][0]["disconnects"].get<Words>(), " ")),
            disconnects);
        EXPECT_NEAR(c.nitsAt(0, 0).g, 100, 0.5);
    }
}

TEST_F(VirtualDisplay, UsingWhatADesktopLacksIsABreachOnlyThere) {
    const Words scrgb = Words{"scrgb"} + drawStep("XB4H", {1, 1}, {halves(1)});
    EXPECT_EQ(shown(scrgb, {"--desktop", "kwin"}).findings(), Words{});
    EXPECT_EQ(shown(scrgb, {"--desktop", "mutter"}).json["findings"].at(0)["disconnects"],
              (Json{"mutter", "weston", "sway"}));

    const Words extended = kRec709Linear + Words{"params.set_luminances=0,80,203", "describe"} +
                           drawStep("XB4H", {1, 1}, {halves(1)});
    EXPECT_EQ(shown(extended, {"--desktop", "weston"}).findings(), Words{});
    EXPECT_CONTAINS(firstMessage(shown(extended, {"--desktop", "mutter"})),
                    "above its maximum of 80");
}

TEST_F(VirtualDisplay, TheTextSaysWhatWasSentAndWhatToDo) {
    const Words metadata{"params.set_mastering_luminance=50,1000", "params.set_max_fall=0"};
    const Outcome outcome =
        runHdrlab(Words{"capture", "--"} + clientCommand(pqFrame(metadata, 1000)));
    EXPECT_EQ(outcome.status, 0);
    for (const char* part : {"Sent        2x2 XBGR2101010, st2084_pq, Rec.2020, white 203\n",
                             "Metadata    mastered at 0.005 to 1000 nits, MaxFALL 0\n",
                             "max 998.9 nits", "Warning [protocol-breach]: Its MaxFALL of 0",
                             "On weston, that would disconnect it.\n  Fix: "})
        EXPECT_CONTAINS(outcome.out, part);
}

}  // namespace
}  // namespace hdrlab::test
