// The built-in sequences, and a user's CSV.
#include "app/settings/patch_file.hpp"
#include "tests/support/gpu.hpp"
#include "tests/support/process.hpp"

namespace hdrlab::test {
namespace {

std::vector<Patch> patchesIn(std::string_view text) {
    return parsePatchFile(text, {}).patches;
}

class PatchCodes : public GpuTest {
protected:
    glm::vec3 sent(const Patch& patch) {
        return draw(showingPatch(patch).appliedTo(inMode(Mode::pq)), {32, 32}).valueAt(16, 16);
    }
};

TEST_F(PatchCodes, EveryCodeOfAFileIsSentInEveryChannel) {
    std::string text = "r,g,b\n";
    const auto codesOf = [](int row) { return glm::ivec3(row, 1023 - row, row * 389 % 1024); };
    for (int row = 0; row < 1024; ++row) {
        const glm::ivec3 codes = codesOf(row);
        text += std::to_string(codes.r) + "," + std::to_string(codes.g) + "," +
                std::to_string(codes.b) + "\n";
    }
    const std::vector<Patch> patches = patchesIn(text);
    for (int row = 0; row < 1024; ++row)
        ASSERT_TRUE(isNear(sent(patches.at(row)), codesOf(row), 0));
}

TEST_F(PatchCodes, EachWayToGiveALevelIsSent) {
    const std::vector<Patch> patches = patchesIn(
        "Nits,x,y,Code,Signal (%),Red,Green,Blue\n100\n,,,520\n,,,,50%\n,,,,,1,2,3\n"
        "2627,0.708,0.292\n100,0.3127,0.329\n");
    const std::vector<glm::ivec3> expected{{520, 520, 520}, {520, 520, 520}, {512, 512, 512},
                                           {1, 2, 3},       {1023, 0, 0},    {520, 520, 520}};
    ASSERT_EQ(patches.size(), expected.size());
    for (size_t row = 0; row < patches.size(); ++row)
        EXPECT_TRUE(isNear(sent(patches[row]), expected[row], 0)) << row;
    EXPECT_TRUE(isNear(sent(patchesIn("x,y,Y\n0.131,0.046,593")[0]), {0, 0, 1023}, 0));
}

TEST_F(PatchCodes, TheBuiltInSequencesAreTheStandardsColours) {
    const std::vector<Patch> grey = loadPatches("grey").patches;
    ASSERT_EQ(grey.size(), 21U);
    EXPECT_TRUE(isNear(sent(grey[0]), glm::dvec3(0), 0));
    EXPECT_TRUE(isNear(sent(grey[15]), glm::dvec3(767), 0));

    // ITU-R BT.2111's bars at 58% have a white of 201 nits.
    const std::vector<Patch> primaries = loadPatches("primaries", {}, 201.1f).patches;
    ASSERT_EQ(primaries.size(), 19U);
    EXPECT_EQ(primaries[1].name, "Rec.709 red");
    EXPECT_TRUE(isNear(sent(primaries[1]), {544, 334, 225}, 0));
    EXPECT_TRUE(isNear(sent(primaries[18]), {593, 593, 0}, 0));
    EXPECT_TRUE(isNear(xyYOf(primaries[8].nits), {0.265, 0.690, 0.6917 * 201.1}, 0.01));

    const std::vector<Patch> saturations =
        loadPatches("saturations", with({}, "gamut=rec709")).patches;
    ASSERT_EQ(saturations.size(), 31U);
    EXPECT_EQ(saturations[2].name, "Rec.709 red 40%");
    const glm::dvec3 pink = xyYOf(saturations[2].nits);
    EXPECT_TRUE(isNear({pink.x, pink.y, pink.z / 203},
                       {0.6 * 0.3127 + 0.4 * 0.64, 0.6 * 0.329 + 0.4 * 0.33, 0.2126}, 1e-4));
    EXPECT_TRUE(isNear(sent(loadPatches("saturations").patches[10]), {0, 594, 0}, 0));

    std::vector<float> sizes;
    for (const Patch& patch : loadPatches("sizes").patches) {
        sizes.push_back(patch.percent);
        EXPECT_EQ(patch.nits, glm::vec3(10000));
    }
    EXPECT_EQ(sizes, (std::vector<float>{1, 2, 5, 10, 25, 50, 100}));
}

TEST(PatchFile, IsReadAsSpreadsheetsSaveIt) {
    const std::string plain =
        "name,nits,size,background\n\"a, \"\"b\"\"\",1000.5,2.5,0.05\nred,2000,,\n";
    for (const std::string& text : {
             plain,
             asUtf16(plain),
             std::string(
                 "\xef\xbb\xbfMy monitor;;;\r\n;;;\r\nName;Nits;Size (%);Background (nits)\r\n"
                 "\"a, \"\"b\"\"\";1000,5;2,5%;0,05\r\n;;;\r\nred;2.000;;\r\n"),
             std::string(
                 "sep=;\rname;nits;size;background\ra, \"b\";1.000,5;2,5 %;5E-02\rred;2\xc2\xa0"
                 "000"),
             std::string("size\tbackground\tNITS\tname\n2.5\t.05\t1,000.5\t\"a,"
                         "\n\"\"b\"\"\"\n\t\t2,000\tred"),
             std::string("\"name\", \"nits\", \"size\", \"background\"\n\"a, \"\"b\"\"\", "
                         "\"1000,5\", \"2,5\", \"0,05\"\nred, 2000"),
         }) {
        const PatchList list = parsePatchFile(text, with({}, "window-size=25 background-nits=3"));
        ASSERT_EQ(list.patches.size(), 2U) << text;
        const auto figuresOf = [](const Patch& p) {
            return glm::vec3(p.nits.g, p.percent, p.backgroundNits);
        };
        EXPECT_EQ(list.patches[0].name, "a, \"b\"") << text;
        EXPECT_TRUE(isNear(figuresOf(list.patches[0]), glm::vec3(1000.5f, 2.5f, 0.05f), 0)) << text;
        EXPECT_TRUE(isNear(figuresOf(list.patches[1]), {2000, 25, 3}, 0)) << text;
        EXPECT_EQ(list.notes, Words{});
    }
    EXPECT_EQ(patchesIn("nits\n0,5\n")[0].nits.g, 0.5f);
    EXPECT_EQ(patchesIn("name,nits\na,1.125\n")[0].nits.g, 1.125f);
    EXPECT_EQ(parsePatchFile("nits,sise\n1,2\n", {}).notes,
              Words{"the column \"sise\" is not used"});
}

TEST(PatchFile, SaysWhenItMayHaveBeenMeantOtherwise) {
    for (const auto& [text, note] : std::vector<std::pair<std::string, std::string>>{
             {"R,G,B\n255,255,255\n128,0,0", "the largest here is only 5.1 nits"},
             {"signal\n0.5\n1", "signal is read from 0 to 100"},
             {"name,nits\nWei\xdf,100", "save it as CSV UTF-8"}}) {
        const Words notes = parsePatchFile(text, {}).notes;
        ASSERT_EQ(notes.size(), 1U) << text;
        EXPECT_CONTAINS(notes[0], note);
    }
    EXPECT_EQ(parsePatchFile("code\n64\n940", {}).notes, Words{});
    EXPECT_TRUE(
        isNear(patchesIn("X,Y,Z,x,y\n95,100,109,0.3127,0.329")[0].nits, glm::dvec3(100), 0.01));
}

TEST_F(PatchCodes, Rec709sPrimariesArePureInSdr) {
    const Patch green = loadPatches("primaries").patches[2];
    Frame frame = frameOf(showingPatch(green).appliedTo(inMode(Mode::sdr10)), {32, 32});
    frame.viewport.isBare = true;
    EXPECT_TRUE(isNear(renderer.encode(frame).valueAt(16, 16), {0, 1023, 0}, 0));
}

TEST(PatchFile, AFaultIsNamedWithItsLine) {
    for (const auto& [text, cause] : std::vector<std::pair<std::string, std::string>>{
             {"", "no row names the columns"},
             {"512,512,512\n", "no row names the columns"},
             {"R (8-bit),G (8-bit),B (8-bit)\n1,2,3", "no row names the columns"},
             {"title\nnits,size\n", "no patches under the header on line 2"},
             {"name,Luminance (fL)\na,1",
              "line 1: none of \"name\" and \"Luminance (fL)\" is a level"},
             {"Y,u',v'\n100,0.45,0.52", "line 1: none of"},
             {std::string("PK\3\4\24\0y,nits\n1,1", 16), "not a text file"},
             {"nits,Nits\n1,1", "line 1: two columns give nits"},
             {"nits;size\n\n1.000;10", "line 3: nits: 1.000 could be 1000 or"},
             {"nits,size\n\"1,000\",10", "line 2: nits: 1,000 could be 1000 or"},
             {"nits;size\n1,000;1,5\n2;1.5", "line 2: nits: 1,000 could be 1000 or"},
             {"name,nits\na,0,5", "line 2: it has more cells than the header"},
             {"name,nits\n\"a,1\nb,2", "line 2: a quote is never closed"},
             {"nits\nbright", "line 2: nits: \"bright\" is not a number"},
             {"nits\n1.2.3", "is not a number"},
             {"nits\n1 2", "is not a number"},
             {"nits\nnan", "is not a number"},
             {"nits\n10001", "nits: 10001 is out of range; it takes 0 to 10000"},
             {"nits,size\n1,0.1", "size: 0.1 is out of range; it takes 1 to 100"},
             {"code\n1024", "code: 1024 is out of range"},
             {"r,g,b\n0.5,0,0", "r: 0.5 is not a whole 10-bit code"},
             {"r,g,b\n1,,1", "r, g and b go together"},
             {"nits,code\n1,1", "exactly one way"},
             {"name,nits\na,", "exactly one way"},
             {"code,x,y\n1,0.3,0.3", "x, y and nits go together"},
             {"nits,x,y\n1,0.05,0.9", "outside Rec.2020"},
             {"nits,x,y\n1000,0.131,0.046", "PQ ends at 10000"}})
        EXPECT_CONTAINS(inputErrorOf([&, &text = text] { patchesIn(text); }), cause) << text;
}

TEST(PatchFile, BadFlagsAreRefusedBeforeAnyWindowOpens) {
    const TempFolder folder;
    writeText(folder / "bad.csv", "nits\n-1\n");
    for (const auto& [flags, cause] : std::vector<std::pair<Words, std::string>>{
             {{"--patches", "gery"}, "grey, sizes, primaries and saturations"},
             {{"--patches", folder / "bad.csv"}, "bad.csv: line 2: nits: -1 is out of range"},
             {{"--patches", "grey", "--patch-seconds", "0.2"}, "from 1 to 3600"},
             {{"--patch-seconds", "2"}, "needs --patches"},
             {{"--patches", "grey", "--pattern", "bars"}, "--patches says what to show"}}) {
        const Outcome outcome = runHdrlab(flags);
        EXPECT_EQ(outcome.status, 2);
        EXPECT_CONTAINS(outcome.err, cause);
        EXPECT_EQ(outcome.out, "");
    }
}

}  // namespace
}  // namespace hdrlab::test
