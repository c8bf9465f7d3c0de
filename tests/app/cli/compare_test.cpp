// `hdrlab compare` as a CI script sees it.
#include "tests/support/desktop.hpp"
#include "tests/support/gpu.hpp"

namespace hdrlab::test {
namespace {

class CompareTest : public testing::Test {
protected:
    // 20x10 of paper white, with one other pixel at (7, 3).
    std::string image(const std::string& name, float odd = 1, glm::ivec2 size = {20, 10}) {
        Grid<glm::vec3> pixels(size, glm::vec3(1));
        pixels.at(7, 3) = glm::vec3(odd);
        writeText(folder / name, "");
        writeExr(folder / name, pixels);
        return folder / name;
    }

    static Outcome compare(const Words& arguments) {
        return runHdrlab(Words{"compare"} + arguments);
    }

    TempFolder folder;
};

TEST_F(CompareTest, GivesTheFiguresTheWorstPixelAndAnExitCode) {
    const Words pair{image("a.exr"), image("b.exr", 2)};
    const double expected = reference::deltaE(glm::dvec3(203), glm::dvec3(406));
    const Outcome text = compare(pair);
    EXPECT_EQ(text.status, 1);
    for (const char* part : {"FAIL", "Worst pixel: (7, 3)", "A: 203 nits", "B: 406 nits"})
        EXPECT_CONTAINS(text.out, part);

    const Json json = Json::parse(compare(pair + Words{"--json"}).out);
    EXPECT_EQ(json["pass"], false);
    EXPECT_NEAR(json["delta_e_itp"]["max"], expected, 0.02);
    EXPECT_NEAR(json["delta_e_itp"]["mean"], expected / 200, 0.001);
    EXPECT_EQ(json["delta_e_itp"]["p99"], 0);
    EXPECT_TRUE(json.contains("likely_cause"));

    EXPECT_EQ(compare(pair + Words{"--max-delta-e", "54"}).status, 0);
    EXPECT_EQ(compare(pair + Words{"--allow-percent", "0.5"}).status, 0);
    EXPECT_EQ(compare(pair + Words{"--allow-percent", "0.4"}).status, 1);
    EXPECT_EQ(compare({pair[0], pair[0], "--max-delta-e", "0"}).status, 0);
}

TEST_F(CompareTest, ScrgbAndPqOfOneSceneMatchAndAWrongWhiteIsNamed) {
    const auto render = [&](const std::string& name, const Words& flags) {
        runTool(hdrlabCommand(
            Words{"render", "--size", "160x90", "--tonemap", "none", "--out", folder / name} +
            flags));
        return folder / name;
    };
    const std::string scrgb = render("a.exr", {});
    EXPECT_EQ(compare({scrgb, render("b.png", {"--mode", "pq"})}).status, 0);
    const Json json = Json::parse(
        compare({scrgb, render("c.png", {"--mode", "pq", "--paper-white", "80"}), "--json"}).out);
    EXPECT_EQ(json["likely_cause"], "gain");
}

TEST_F(CompareTest, SizesAndOneSidedNansAreDifferences) {
    const Outcome sizes =
        compare({image("a.exr"), image("b.exr", 1, {21, 10}), "--report", folder / "r.html"});
    EXPECT_EQ(sizes.status, 1);
    EXPECT_CONTAINS(sizes.out, "A is 20x10 and B is 21x10");
    const Outcome nan = compare({image("a.exr"), image("nan.exr", NAN), "--allow-percent", "50"});
    EXPECT_EQ(nan.status, 1);
    EXPECT_CONTAINS(nan.out, "NaN on one side only; the first is (7, 3) in B");
    EXPECT_EQ(compare({image("nan.exr", NAN), image("nan2.exr", NAN)}).status, 0);
}

TEST_F(CompareTest, BadUsageIsNotADifference) {
    const std::string a = image("a.exr");
    for (const Words& arguments : {Words{a},
                                   {a, folder / "none.exr"},
                                   {a, folder.path()},
                                   {a, a, "--max-delta-e", "nan"},
                                   {a, a, "--diff", folder / "d.jpg"},
                                   {a, a, "--report", a}}) {
        EXPECT_EQ(compare(arguments).status, 2) << testing::PrintToString(arguments);
    }
    EXPECT_NO_THROW(readImage(a));
}

TEST_F(CompareTest, TheHeatMapMarksTheFaultAndHasALegend) {
    compare({image("a.exr"), image("b.exr", 9), "--diff", folder / "diff.png"});
    const Image map = readImage(folder / "diff.png");
    EXPECT_EQ(map.pixels.at(6, 3), glm::vec3(0));
    EXPECT_GT(map.pixels.at(7, 3).r, 0.9);
    EXPECT_GT(map.pixels.at(300, 40).r, 0.9) << "the hot end of the legend";
}

TEST_F(CompareTest, FoldersArePairedByName) {
    for (const char* name : {"a/same.exr", "b/same.exr", "a/sub/changed.exr", "a/lost.exr",
                             "b/new.exr", "a/other.exr", "b/other.EXR"})
        image(name);
    image("b/sub/changed.exr", 2);
    writeText(folder / "a/notes.txt", "not an image");
    const Words folders{folder / "a", folder / "b"};

    const Outcome outcome =
        compare(folders + Words{"--junit", folder / "junit.xml", "--diff", folder / "diffs"});
    EXPECT_EQ(outcome.status, 1);
    for (const char* part :
         {"PASS same.exr", "PASS other.exr", "FAIL sub/changed.exr", "FAIL lost.exr: missing from",
          "FAIL new.exr: missing from", "2 of 5 match"}) {
        EXPECT_CONTAINS(outcome.out, part);
    }
    EXPECT_CONTAINS(outcome.err, "[5/5]");
    EXPECT_CONTAINS(readText(folder / "junit.xml"), R"(tests="5" failures="3" errors="0")");
    EXPECT_TRUE(std::filesystem::exists(folder / "diffs/sub/changed.exr.diff.png"));

    writeText(folder / "b/same.exr", "broken");
    const Outcome broken = compare(folders + Words{"--json"});
    EXPECT_EQ(broken.status, 2);
    EXPECT_EQ(Json::parse(broken.out)["files"].size(), 5U);
    EXPECT_EQ(Json::parse(broken.out)["pass"], false);
}

TEST_F(CompareTest, FileNamesStayTextInReports) {
    const std::string name = "<img src=x onerror=alert(1)>&\"'{}\x01\xff.exr";
    image("a/" + name);
    image("b/" + name, 3);
    EXPECT_EQ(compare({folder / "a", folder / "b", "--report", folder / "r.html", "--junit",
                       folder / "r.xml", "--json"})
                  .status,
              1);
    for (const char* report : {"r.html", "r.xml"}) {
        const std::string text = readText(folder / report);
        EXPECT_CONTAINS(text, "&#60;img src=x onerror=alert(1)&#62;&#38;&#34;&#39;{}");
        EXPECT_FALSE(contains(text, "<img src=x") || contains(text, "\x01") ||
                     contains(text, "\xff"));
    }
    const std::string page = readText(folder / "r.html");
    EXPECT_CONTAINS(page, "data:image/png;base64,iVBORw0KGgo");
    EXPECT_FALSE(contains(page, "http://") || contains(page, "https://"));
}

using SplitView = GpuTest;

TEST_F(SplitView, TheWipeShowsEachSideInItsOwnMode) {
    show(Grid<glm::vec3>({8, 1}, glm::vec3(3)));
    const Signal signal =
        draw(with(plainSettings(Mode::pq), "split=wipe wipe=0.25 versus=mode=sdr8"), {8, 1});
    EXPECT_EQ(signal.pixels.at(1, 0).g, std::round(1023 * reference::pq(609)));
    EXPECT_EQ(signal.pixels.at(2, 0).g, 594);
}

TEST_F(SplitView, AFileIsShownAsTheLightThatItHolds) {
    show(Grid<glm::vec3>({2, 1}, glm::vec3(1)));
    files.versusPicture =
        std::make_shared<Picture>(Image{Grid<glm::vec3>({2, 1}, glm::vec3(4000)), {kRec2020, 1}});
    const Signal signal =
        draw(with(plainSettings(Mode::scrgb), "exposure=1 split=wipe versus-image=b"), {2, 1});
    EXPECT_NEAR(signal.valueAt(0, 0).g, 406 / 80.0, 0.01);
    EXPECT_NEAR(signal.valueAt(1, 0).g, 4000 / 80.0, 0.1);
}

TEST_F(SplitView, TheDifferenceViewIsBlackOnlyWhereTheSidesAgree) {
    Grid<glm::vec3> pixels({2, 1}, glm::vec3(0.5f));
    pixels.at(1, 0) = glm::vec3(4);
    show(pixels);
    const Signal signal =
        draw(with(plainSettings(Mode::pq), "split=difference versus=peak-nits=400"), {2, 1});
    EXPECT_EQ(signal.valueAt(0, 0), glm::vec3(0));
    EXPECT_GT(signal.valueAt(1, 0).r, 500);
}

}  // namespace
}  // namespace hdrlab::test
