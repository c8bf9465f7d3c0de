// The nits that `capture` saves for what a program sends.
#include "tests/renderer/capture/fixture.hpp"

namespace hdrlab::test {
namespace {

// With this description and the default white, a value of 1 is 1 nit.
const Words kNits = kRec709Linear + Words{"params.set_luminances=0,1,203", "describe"};

Words greys(glm::ivec2 size, const std::vector<float>& values, size_t columns = 0) {
    std::vector<uint64_t> cells;
    cells.reserve(values.size());
    for (const float value : values) cells.push_back(halves(value));
    return drawStep("AB4H", size, cells, columns);
}

// The whole picture in whole nits, with a slash between rows.
std::string asRows(const Captured& captured) {
    std::string text;
    for (int y = 0; y < captured.image.pixels.height(); ++y) {
        for (int x = 0; x < captured.image.pixels.width(); ++x)
            text += fmt::format("{}{:.0f}", x > 0 ? " " : (y > 0 ? " / " : ""),
                                captured.nitsAt(x, y).g);
    }
    return text;
}

TEST_F(VirtualDisplay, PqKeepsItsNitsAboveThePeakAndFollowsTheDesktopsWhite) {
    // ITU-R BT.2111 and BT.2408 give these codes for 203, 1000 and 10,000 nits.
    const Words steps =
        kRec2020Pq + kDescribe +
        drawStep("XB30", {4, 2}, {tenBit(594, 594, 594), tenBit(769, 0, 0), tenBit(0, 0, 1023), 0});
    for (const float white : {203.0f, 300.0f}) {
        const Captured c =
            shown(steps, {"--paper-white", fmt::format("{}", white), "--peak-nits", "400"});
        EXPECT_EQ(c.image.pixels.size(), glm::ivec2(4, 2));
        EXPECT_NEAR(c.nitsAt(0, 0).g, white, 0.002 * white);
        EXPECT_NEAR(c.nitsAt(1, 1).r * 203 / white, 1000, 2);
        EXPECT_NEAR(c.nitsAt(1, 1).g, 0, 0.5);
        EXPECT_NEAR(c.nitsAt(2, 0).b * 203 / white, 10000, 10);
        EXPECT_EQ(c.nitsAt(3, 0), glm::vec3(0));
    }
}

TEST_F(VirtualDisplay, EachTransferFunctionGivesItsStandardsLight) {
    struct Case {
        Words description;
        float signal;
        double nits;
    };
    const auto named = [](int transfer, const Words& more = {}) {
        return Words{fmt::format("params.set_tf_named={}", transfer),
                     "params.set_primaries_named=1"} +
               more + kDescribe;
    };
    for (const auto& [description, signal, nits] : std::vector<Case>{
             {{}, 0.5f, 0.21764 * 203},
             {named(2), 0.5f, 0.21764 * 203},
             {named(2, {"params.set_luminances=0,1000,250"}), 1, 812},
             {named(3), 0.5f, 0.14359 * 203},
             {named(9), 0.5f, 0.21404 * 203},
             {named(10), -0.5f, -0.21404 * 203},
             // BT.1886 with no black level is a power of 2.4. Its default black lifts the middle.
             {named(1, {"params.set_luminances=0,100,100"}), 0.5f, 0.18946 * 203},
             {named(1), 0.5f, 0.19925 * 203},
             {named(5), 2, 406},
             {named(11, {"params.set_luminances=0,600,100"}), 0.5078125f, 99.73 * 2.03},
             // BT.2408: 75% is reference white, and 38% is a grey card, at 26 nits.
             {named(13), 0.75f, 203.15},
             {named(13), 0.38f, 26.24},
             {named(13), 1, 1000},
             {{"params.set_tf_power=30000", "params.set_primaries_named=1", "describe"},
              0.5f,
              203.0 / 8},
             {{"scrgb"}, 12.5f, 1000},
             {{"scrgb"}, -1, -80},
             {{"preferred"}, 1, 10000}}) {
        EXPECT_NEAR(shown(description + greys({1, 1}, {signal})).nitsAt(0, 0).g, nits,
                    0.002 * std::abs(nits))
            << testing::PrintToString(description) << signal;
    }
}

TEST_F(VirtualDisplay, PrimariesAreTakenByNameAndByTheirCoordinates) {
    // The first columns of the matrices in ITU-R BT.2087, and in SMPTE EG 432-1 taken to Rec.2020.
    for (const auto& [primaries, red] :
         {std::pair{"params.set_primaries_named=1", glm::vec3(62.74, 6.91, 1.64)},
          {"params.set_primaries_named=9", {75.38, 4.57, -0.12}},
          {"params.set_primaries=680000,320000,265000,690000,150000,60000,312700,329000",
           {75.38, 4.57, -0.12}}}) {
        const Captured c = shown(Words{"params.set_tf_named=5", primaries,
                                       "params.set_luminances=0,100,203", "describe"} +
                                 drawStep("AB4H", {1, 1}, {halves({1, 0, 0})}));
        EXPECT_LT(glm::distance(c.nitsAt(0, 0), red), 0.06) << primaries;
    }
}

TEST_F(VirtualDisplay, EveryFormatHasItsChannelsWhereLinuxPutsThem) {
    // Red at 1, green at 1/3 and blue at 0, by the layouts in drm_fourcc.h. The X bits are 0.
    for (const auto& [fourcc, word] :
         std::map<std::string, uint64_t>{{"AR24", 0xffff5500},
                                         {"XR24", 0x00ff5500},
                                         {"AB24", 0xff0055ff},
                                         {"XB24", 0x000055ff},
                                         {"RA24", 0xff5500ff},
                                         {"RX24", 0xff550000},
                                         {"BA24", 0x0055ffff},
                                         {"BX24", 0x0055ff00},
                                         {"RG24", 0xff5500},
                                         {"BG24", 0x0055ff},
                                         {"RG16", 0xfaa0},
                                         {"AR30", 0xfff55400},
                                         {"XR30", 0x3ff55400},
                                         {"AB30", 0xc00557ff},
                                         {"XB30", 0x000557ff},
                                         {"RA30", 0xffd55003},
                                         {"RX30", 0xffd55000},
                                         {"BA30", 0x00155fff},
                                         {"BX30", 0x00155ffc},
                                         {"AR48", 0xffffffff55550000},
                                         {"XR48", 0x0000ffff55550000},
                                         {"AB48", 0xffff00005555ffff},
                                         {"XB48", 0x000000005555ffff},
                                         {"AR4H", 0x3c003c0035550000},
                                         {"XR4H", 0x00003c0035550000},
                                         {"AB4H", 0x3c00000035553c00},
                                         {"XB4H", 0x0000000035553c00}}) {
        const Captured c = shown(kRec709Linear + kDescribe + drawStep(fourcc, {3, 2}, {word}),
                                 {"--paper-white", "80"});
        EXPECT_LT(glm::distance(c.image.pixels.at(2, 1), {1, 1 / 3.0f, 0}), 0.0005) << fourcc;
        EXPECT_EQ(c.json["notes"], Json::array()) << fourcc;
    }
}

TEST_F(VirtualDisplay, ScaleViewportTransformAndGeometryPlaceThePixels) {
    const Words card = greys({4, 2}, {10, 20, 30, 40, 50, 60, 70, 80}, 4);
    for (const auto& [steps, rows] : std::vector<std::pair<Words, std::string>>{
             {{}, "10 20 30 40 / 50 60 70 80"},
             {{"surface.set_buffer_scale=2"}, "35 55"},
             {{"viewport.set_destination=8,1"}, "30 30 40 40 50 50 60 60"},
             // A source is in 256ths.
             {{"viewport.set_source=256,256,512,256"}, "60 70"},
             {{"viewport.set_source=128,0,512,256", "viewport.set_destination=2,1"}, "15 25"},
             {{"surface.set_buffer_scale=2", "viewport.set_source=256,0,256,256",
               "viewport.set_destination=2,2"},
              "30 40 / 70 80"},
             {{"viewport.set_destination=9,9", "viewport.set_destination=-1,-1"},
              "10 20 30 40 / 50 60 70 80"},
             {{"surface.set_buffer_transform=1"}, "50 10 / 60 20 / 70 30 / 80 40"},
             {{"surface.set_buffer_transform=4"}, "40 30 20 10 / 80 70 60 50"},
             {{"xdg.set_window_geometry=1,1,2,1"}, "60 70"},
             {{"xdg.set_window_geometry=2,-5,99,99"}, "30 40 / 70 80"}}) {
        EXPECT_EQ(asRows(shown(kNits + steps + card)), rows) << testing::PrintToString(steps);
    }
}

TEST_F(VirtualDisplay, SubsurfacesAreStackedEachWithItsOwnDescription) {
    const Words parent = kNits + greys({3, 1}, {10});
    const Words child = Words{"child", "scrgb", "subsurface.set_position=2,0"} + greys({2, 1}, {1});
    const Words commitParent{"first", "surface.commit"};
    EXPECT_EQ(asRows(shown(parent + child + commitParent)), "10 10 80 80");
    EXPECT_EQ(asRows(shown(parent + child + Words{"lower"} + commitParent)), "10 10 10 80");
    // Until its parent commits, what a subsurface has committed is not shown, unless it is told so.
    EXPECT_EQ(asRows(shown(parent + child)), "10 10 10");
    const Words again{"child", "subsurface.set_desync", "scrgb"};
    EXPECT_EQ(asRows(shown(parent + again + Words{"first", "surface.commit", "last"} +
                           greys({1, 1}, {2}))),
              "160 10 10");
}

TEST_F(VirtualDisplay, AlphaIsBlendedAsLightUnlessTheRegionIsOpaque) {
    // Gamma 2.2 white at half coverage: its signal, and not its light, has been halved.
    const Words veil = drawStep("AB4H", {2, 1}, {halves(glm::vec3(0.5f), 0.5f)});
    const Words white{"--paper-white", "200"};
    const Captured alone = shown(veil, white);
    EXPECT_EQ(asRows(alone), "100 100");
    EXPECT_CONTAINS(alone.json["notes"].dump(), "100% of the window lets the desktop through");
    EXPECT_EQ(asRows(shown(Words{"opaque=1"} + veil, white)), "44 100");
    EXPECT_EQ(asRows(shown(kRec709Linear + kDescribe + greys({3, 1}, {3}) + Words{"child"} + veil +
                               Words{"first", "surface.commit"},
                           white)),
              "400 400 600");
}

TEST_F(VirtualDisplay, TheLargestWindowIsCapturedAndTheOthersAreMentioned) {
    const Captured c =
        shown(kNits + greys({2, 1}, {7}) + Words{"window"} + greys({1, 1}, {1}) + Words{"idle"});
    EXPECT_EQ(asRows(c), "7 7");
    EXPECT_CONTAINS(c.json["notes"].dump(), "2 windows");
    const Words afterSplash = greys({2, 1}, {7}) + Words{"window"} + kNits + greys({1, 1}, {3}) +
                              Words{"first", "toplevel.destroy", "idle"};
    EXPECT_EQ(asRows(shown(afterSplash)), "3");
}

TEST_F(VirtualDisplay, AProgramThatExitsKeepsItsLastCommitUnlessThatTookTheWindowApart) {
    EXPECT_EQ(asRows(shown(greys({1, 1}, {5}) + kNits +
                           Words{"viewport.set_destination=2,1", "surface.commit"})),
              "5 5");
    const Words layered = kNits + greys({1, 1}, {5}) + Words{"child"} + kNits + greys({1, 1}, {9}) +
                          Words{"first", "surface.commit"};
    EXPECT_EQ(
        asRows(shown(layered + Words{"last", "subsurface.destroy", "first", "surface.commit"})),
        "9");
}

TEST_F(VirtualDisplay, AFullscreenWindowHasTheMonitorsSize) {
    const Words fill = greys({0, 0}, {1});
    EXPECT_EQ(
        shown(Words{"toplevel.set_fullscreen"} + fill, {"--size", "48x27"}).image.pixels.size(),
        glm::ivec2(48, 27));
    EXPECT_EQ(shown(fill, {"--size", "32x18", "--fullscreen"}).image.pixels.size(),
              glm::ivec2(32, 18));
}

TEST_F(VirtualDisplay, InputFlagsStandInOnlyForAMissingDescription) {
    const Words red = drawStep("XB30", {1, 1}, {tenBit(769, 0, 0)});
    EXPECT_NEAR(shown(red, {"--input-transfer", "pq"}).nitsAt(0, 0).r, 1000, 2);
    EXPECT_NEAR(
        shown(red, {"--input-transfer", "pq", "--input-primaries", "rec709"}).nitsAt(0, 0).r, 627,
        2);
    EXPECT_EQ(asRows(shown(greys({1, 1}, {2}), {"--input-transfer", "linear"})), "406");
    EXPECT_EQ(
        asRows(shown(greys({1, 1}, {2}), {"--input-transfer", "linear", "--input-nits", "80"})),
        "160");

    const Captured described = shown(kNits + greys({1, 1}, {2}), {"--input-transfer", "pq"});
    EXPECT_EQ(asRows(described), "2");
    EXPECT_CONTAINS(described.json["notes"].dump(), "flags are ignored");
}

TEST_F(VirtualDisplay, BothKindsOfFileHoldTheSameLightAndTheDescription) {
    SKIP_WITHOUT("oiiotool");
    const Words steps = kRec2020Pq + Words{"params.set_max_cll=987", "describe"} +
                        drawStep("XB30", {2, 1}, {pqGrey(0.1), tenBit(700, 300, 100)});
    for (const std::string name : {"a.exr", "a.png"}) {
        shot = folder / name;
        shown(steps);
        std::string header = runTool({"oiiotool", "--info", "-v", shot});
        std::erase(header, '\\');
        for (const char* part :
             {"hdrlabCapture: ", R"("transfer":"st2084_pq")", R"("max_cll":987)"})
            EXPECT_CONTAINS(header, part) << name;
    }
    EXPECT_EQ(glm::round(readImage(shot, kAsStored).pixels.at(1, 0) * 1023.0f),
              glm::vec3(700, 300, 100));
    EXPECT_EQ(runHdrlab({"compare", folder / "a.exr", shot}).status, 0);
    EXPECT_CONTAINS(shown(Words{"scrgb"} + greys({1, 1}, {200})).json["notes"].dump(),
                    "A PNG cannot hold");
}

TEST_F(VirtualDisplay, WhatCannotBeDecodedIsNamedAndNothingIsSaved) {
    const Words pixel = greys({2, 2}, {1});
    for (const auto& [steps, named] : std::vector<std::pair<Words, std::string>>{
             {{"claim=NV12,2,2,2", "idle"}, "format NV12"},
             {{"claim=XB4H,8,8,8", "idle"}, "a stride of 8 bytes"},
             {Words{"icc"} + pixel, "an ICC profile"},
             {Words{"params.set_tf_named=6", "params.set_primaries_named=1", "describe"} + pixel,
              "log_100"},
             {Words{"params.set_tf_named=11", "describe"} + pixel, "no primaries"},
             {kDescribe + pixel, "no transfer function"},
             {Words{"params.set_tf_named=5", "params.set_primaries=0,0,0,0,0,0,0,0", "describe"} +
                  pixel,
              "do not make a gamut"},
             {kRec709Linear + Words{"params.set_luminances=0,80,0", "describe"} + pixel,
              "reference white of 0"},
             {Words{"viewport.set_source=256,0,512,256"} + pixel, "viewport reaches outside"},
             {Words{"viewport.set_destination=0,0"} + pixel, "no size"},
             {Words{"surface.set_buffer_scale=3"} + pixel, "a fraction of a pixel"},
             {Words{"surface.set_buffer_scale=0"} + pixel, "set_buffer_scale(0)"}}) {
        const Captured c = captureSteps(steps);
        EXPECT_EQ(c.status, 10) << named;
        EXPECT_CONTAINS(c.err, named);
        EXPECT_FALSE(std::filesystem::exists(shot)) << named;
    }
}

}  // namespace
}  // namespace hdrlab::test
