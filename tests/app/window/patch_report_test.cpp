// The rows of --patches, on displays that Xvfb cannot be.
#include "app/window/patch_report.hpp"

#include "app/settings/patch_file.hpp"
#include "tests/support/files.hpp"
#include "tests/support/gpu.hpp"

namespace hdrlab::test {
namespace {

struct Sent {
    Backbuffer surface;
    glm::vec3 values{};
    std::optional<glm::vec3> background;
};

class PatchRow : public testing::Test {
protected:
    PatchRow() {
        capabilities.display.hdr = true;
        for (const Mode mode : kModes) capabilities[mode].native = true;
    }

    // For the one patch of this file, without the header.
    std::string rowOf(std::string_view file, const Sent& sent, bool isFullscreen = true) {
        const PatchList list = parsePatchFile(file, {});
        const ModeChoice choice = chooseMode(capabilities, sent.surface.mode);
        const std::string text =
            PatchLog(list.dialect)
                .textFor({list.patches, {}},
                         showingPatch(list.patches[0]).appliedTo(with({}, "paper-white=100")),
                         {sent.values, sent.background},
                         {capabilities, choice, isFullscreen, sent.surface});
        return text.substr(text.find('\n') + 1);
    }

    DisplayCapabilities capabilities;
    // By ST 2084, code 767 is 981.18 nits.
    const Sent grey{{.mode = Mode::pq}, glm::vec3(767), glm::vec3(0)};
};

TEST_F(PatchRow, HasTheLightOfTheValuesThatWereSent) {
    EXPECT_EQ(rowOf("name,nits\nwhite,980", grey),
              "1,white,981.18,0.3127,0.3290,10,0,pq,767,767,767,0.00,\n");
    EXPECT_EQ(rowOf("nits,x,y,background\n212.64,0.64,0.33,40",
                    {{.mode = Mode::scrgb}, {12.5f, 0, 0}, glm::vec3(0.5f)}),
              "1,,212.64,0.6400,0.3300,10,40,scrgb,12.5,0,0,0.00,\n");
    EXPECT_EQ(rowOf("nits,size\n0,100", {{.mode = Mode::pq}}), "1,,0,,,100,,pq,0,0,0,0.00,\n");
}

TEST_F(PatchRow, SaysWhatStandsBetweenItAndTheMeter) {
    EXPECT_CONTAINS(rowOf("nits\n1000", grey), "Not as asked, which was 1000 nits.");
    EXPECT_CONTAINS(rowOf("nits\n0.00001", {{.mode = Mode::pq}}), "Not as asked");
    EXPECT_CONTAINS(rowOf("code,background\n767,5", grey), "The background asked for was 5 nits.");
    EXPECT_CONTAINS(rowOf("code\n767", grey, false), "Not full screen");

    Sent scaled = grey;
    scaled.surface.signalPerNit = 0.5f;
    EXPECT_CONTAINS(rowOf("nits\n1962", scaled), ",1962.4,");
    EXPECT_CONTAINS(rowOf("nits\n1962", scaled), "0.00,\"The desktop rescales light");

    const Sent sdr{{.sdrTransfer = SdrTransfer::gamma22}, glm::vec3(51)};
    EXPECT_CONTAINS(rowOf("nits\n2.9", sdr), ",2.8991,");
    EXPECT_CONTAINS(rowOf("nits\n2.9", sdr), "white is taken as 100.");

    capabilities.display.builtIn = true;
    EXPECT_CONTAINS(rowOf("code\n767", grey), "its brightness setting may scale all light");

    capabilities.display.hdr = false;
    EXPECT_CONTAINS(rowOf("code\n767", grey), "but the display is SDR: the screen may not get");
    capabilities[Mode::pq].native = false;
    EXPECT_CONTAINS(rowOf("code\n767", grey),
                    "Simulated PQ, fitted to SDR: the screen does not get");
}

TEST_F(PatchRow, AgreesWithTheCaptionWhereTheDesktopRescales) {
    const ModeChoice choice = chooseMode(capabilities, Mode::pq);
    const std::vector<std::string> lines = meterCaptionOf(
        with({}, "pattern=window window-nits=1962"),
        {capabilities, choice, true, {.mode = Mode::pq, .signalPerNit = 0.5f}}, nullptr);
    EXPECT_EQ(lines.at(1), "PQ codes 767 767 767 (75.0%): 1962.4 nits.");
    EXPECT_CONTAINS(lines.at(2), "The desktop rescales light");
}

TEST_F(PatchRow, IsWrittenAsItsFileWas) {
    EXPECT_EQ(rowOf("name;code;size\nweiß 0,5;767;2,5", grey),
              "1;\"weiß 0,5\";981,18;0,3127;0,3290;2,5;0;pq;767;767;767;0,00;\n");
}

TEST_F(PatchRow, KeepsANameAsText) {
    for (const auto& [name, cell] :
         std::vector<std::pair<std::string, std::string>>{{"=1+A1", "'=1+A1"},
                                                          {"+red", "'+red"},
                                                          {"-red", "'-red"},
                                                          {"@red", "'@red"},
                                                          {"\" \t=A1\"", "'=A1"},
                                                          {"007", "'007"},
                                                          {"1/2", "'1/2"},
                                                          {"10%", "'10%"},
                                                          {"a;=A1", "\"a;=A1\""},
                                                          {"\"a,\"\"b\"", "\"a,\"\"b\""},
                                                          {"a\x1b[2J", "a\\x1b[2J"},
                                                          {"10% grey", "10% grey"}})
        EXPECT_CONTAINS(rowOf("name,code\n" + name + ",767", grey), "1," + cell + ",981.18,");
}

}  // namespace
}  // namespace hdrlab::test
