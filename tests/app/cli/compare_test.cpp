// `hdrlab compare` as a CI script sees it.
#include "tests/app/cli/compare_fixture.hpp"
#include "tests/support/gpu.hpp"

namespace hdrlab::test {
namespace {

TEST_F(CompareTest, GivesTheFiguresTheWorstPixelAndAnExitCode) {
    const Words pair{image("a.exr"), image("b.exr", 2)};
    const double expected = reference::deltaE(glm::dvec3(203), glm::dvec3(406));
    const Outcome text = compare(pair);
    EXPECT_EQ(text.status, 1);
    for (const char* part :
         {"FAIL", "Worst pixel: (7, 3)", "Expected: 203 nits", "Actual:   406 nits"})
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
    EXPECT_CONTAINS(sizes.out, "20x10 was expected, and the actual picture is 21x10");
    const Outcome nan = compare({image("a.exr"), image("nan.exr", NAN), "--allow-percent", "50"});
    EXPECT_EQ(nan.status, 1);
    EXPECT_CONTAINS(nan.out, "NaN on one side only; the first is (7, 3) in the actual picture");
    EXPECT_CONTAINS(nan.out, "Actual:   NaN");
    EXPECT_EQ(compare({image("a.exr"), image("inf.exr", INFINITY), "--allow-jitter"}).status, 1);
    EXPECT_EQ(compare({image("nan.exr", NAN), image("nan2.exr", NAN)}).status, 0);
}

TEST_F(CompareTest, BadUsageIsNotADifference) {
    const std::string a = image("a.exr");
    for (const Words& arguments : {Words{a},
                                   {a, folder / "none.exr"},
                                   {a, folder.path()},
                                   {a, a, "--max-delta-e", "nan"},
                                   {a, a, "--diff", folder / "d.jpg"},
                                   {a, a, "--report", folder / "x", "--junit", folder / "x"},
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
    EXPECT_FALSE(contains(outcome.err, "[5/5]")) << "progress is only for a terminal";
    EXPECT_CONTAINS(readText(folder / "junit.xml"),
                    R"(tests="6" failures="3" errors="0" skipped="1")");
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

TEST_F(CompareTest, ATerminalGetsProgressLines) {
    SKIP_WITHOUT("script");
    image("a/x.exr");
    image("b/x.exr");
    const std::string shown =
        runTool({"script", "-qec", R"("$PROGRAM" compare "$A" "$B")", "/dev/null"},
                {"PROGRAM=" + builtFile("hdrlab"), "A=" + folder / "a", "B=" + folder / "b",
                 "SHELL=/bin/sh"});
    EXPECT_CONTAINS(shown, "[1/1] x.exr");
}

TEST_F(CompareTest, JitterPassesATurnOfTheCameraAndNamesAnotherPeak) {
    const auto render = [&](const std::string& name, const Words& flags) {
        runTool(hdrlabCommand(Words{"render", "--scene", "noon", "--mode", "pq", "--size",
                                    "640x360", "--out", folder / name} +
                              flags));
        return folder / name;
    };
    const std::string right = render("a.png", {});
    const std::string turned = render("turned.png", {"--camera-yaw", "0.01"});
    EXPECT_EQ(compare({right, turned}).status, 1);
    const Outcome passed = compare({right, turned, "--allow-jitter"});
    EXPECT_EQ(passed.status, 0);
    EXPECT_CONTAINS(passed.out, "only by jitter");

    const std::string bright = render("bright.png", {"--peak-nits", "10000"});
    const Json json = jsonOf({right, bright, "--allow-jitter"});
    EXPECT_EQ(json["likely_cause"], "different-peak");
    EXPECT_NEAR(json["a"]["peak_nits"], 1000, 10);
    EXPECT_GT(json["b"]["peak_nits"], 5000);
    const Json analysis = Json::parse(runTool(hdrlabCommand({"analyze", bright, "--json"})));
    EXPECT_EQ(json["b"]["mean_nits"], analysis["luminance"]["mean"]);
    EXPECT_EQ(json["b"]["gamut"], analysis["gamut"]);

    const Outcome hidden = compare({right, bright, "--allow-percent", "5"});
    EXPECT_EQ(hidden.status, 0);
    EXPECT_CONTAINS(hidden.err, "--allow-percent hides a solid region");
}

TEST_F(CompareTest, RegionsAreNamedAndOnlySolidOnesAreWarnedOf) {
    const Grid<glm::vec3> grey({100, 60}, glm::vec3(0.5f));
    const Words pair{save("a.exr", grey),
                     save("b.exr", withBox(grey, {{30, 20}, {12, 14}}, glm::vec3(2)))};
    EXPECT_CONTAINS(compare(pair).out,
                    "12x14 at (30, 20), 168 pixel(s): expected 101.5 nits, actual 406 nits");
    const Json region = jsonOf(pair + Words{"--allow-jitter"})["regions"][0];
    EXPECT_EQ((Json{region["x"], region["y"], region["width"], region["height"], region["pixels"]}),
              (Json{30, 20, 12, 14, 168}));
    EXPECT_NEAR(region["a_mean_nits"], 101.5, 0.01);
    EXPECT_NEAR(region["b_mean_nits"], 406, 0.01);

    EXPECT_CONTAINS(jsonOf(pair + Words{"--allow-percent", "5"})["warnings"].dump(),
                    "solid region, 12x14");
    const Outcome edge =
        compare({pair[0], save("edge.exr", withBox(grey, {{30, 0}, {2, 60}}, glm::vec3(2))),
                 "--allow-percent", "5"});
    EXPECT_EQ(edge.status, 0);
    EXPECT_FALSE(contains(edge.err, "solid"));
}

TEST_F(CompareTest, TheWorstPixelIsOneThatFailedAndNotOneThatWasForgiven) {
    const Nits edge =
        withBox(Nits({100, 60}, glm::vec3(0.05f)), {{0, 0}, {20, 60}}, glm::vec3(0.7f));
    const Nits patched = withBox(shifted(edge, {0.3f, 0}), {{60, 20}, {14, 14}}, glm::vec3(0.07f));
    const Words pair{save("a.exr", edge),
                     save("b.exr", withBox(patched, {{66, 27}, {1, 1}}, glm::vec3(0.08f)))};
    EXPECT_EQ(jsonOf(pair)["worst_pixel"]["x"], 20);
    const Json worst = jsonOf(pair + Words{"--allow-jitter"})["worst_pixel"];
    EXPECT_EQ((Json{worst["x"], worst["y"]}), (Json{66, 27}));
    EXPECT_NEAR(worst["b_nits"][1], 0.08 * 203, 0.01);
}

TEST_F(CompareTest, WithNoCauseItSaysSoAndSaysHowTheLightRelates) {
    const auto steps = [&](const std::string& name, const std::array<glm::vec3, 4>& nits) {
        Nits picture({40, 10});
        for (int i = 0; i < 4; ++i)
            picture = withBox(picture, {{10 * i, 0}, {10, 10}}, nits[i] / 203.0f);
        return save(name, picture);
    };
    using V = glm::vec3;
    const std::string a = steps("a.exr", {V(0), V(4), V(100), V(800)});
    const Words pair{a, steps("b.exr", {V(30), V(1), V(150), V(400)})};
    const char* relation =
        "Where they differ, the actual picture is 30 nits where black was expected, 0.25 times as "
        "bright in the shadows, 1.5 times as bright in the midtones, and 0.5 times as bright above "
        "paper white.";
    EXPECT_CONTAINS(compare(pair).out, std::string("No likely cause was found. ") + relation);
    EXPECT_EQ(jsonOf(pair)["relation"], relation);
    EXPECT_EQ(jsonOf({a, steps("c.exr", {V(0), V(4), V(0, 100, 0), V(800)})})["relation"],
              "Where they differ, the actual picture is 0.715 times as bright in the midtones. Its "
              "colour has changed there.");
    const V warm(1.05f, 1, 0.95f);
    EXPECT_CONTAINS(
        jsonOf({a, steps("warm.exr", {V(0), V(4), 100.0f * warm, V(800)})})["relation"].dump(),
        "Its colour has changed");
    EXPECT_EQ(jsonOf({a, steps("dim.exr", {V(0, 0.004f, 0), V(4), V(100), V(800)})})["relation"],
              "Where they differ, both pictures are almost black.");
    const Nits glint = withBox(Nits({50, 40}, V(0.5f)), {{9, 9}, {2, 2}}, V(4));
    EXPECT_CONTAINS(
        jsonOf({save("glint.exr", glint), save("black.exr", Nits({50, 40}))})["relation"].dump(),
        "0 times as bright above paper white");
    const Json flat = jsonOf({steps("e.exr", {V(203), V(406), V(812), V(1624)}),
                              steps("f.exr", {V(203), V(203), V(203), V(203)})});
    EXPECT_TRUE(flat.at("likely_cause").is_null()) << "a flat picture shows no tone curve";
    EXPECT_TRUE(jsonOf({a, steps("d.exr", {V(0), V(2), V(50), V(400)})}).at("relation").is_null());
}

TEST_F(CompareTest, AMaskLeavesOutBoxesOrWhatAnImageMarks) {
    const Grid<glm::vec3> grey({100, 60}, glm::vec3(0.5f));
    const Box counter{{70, 2}, {28, 10}};
    const Words pair{save("a.exr", grey), save("b.exr", withBox(grey, counter, glm::vec3(40)))};
    const std::string stencil =
        save("mask.exr", withBox(Grid<glm::vec3>(grey.size()), counter, glm::vec3(1)));
    for (const Words& mask : {Words{"--mask", "70,2,28,10"},
                              {"--mask", "28x10+70+2", "--allow-jitter"},
                              {"--mask", "70,2,14,10", "--mask", "84,2,14,10"},
                              {"--mask", stencil}}) {
        const Json json = jsonOf(mask + pair);
        EXPECT_EQ(json["pass"], true) << mask[1];
        EXPECT_EQ(json["masked_pixels"], 280);
        EXPECT_NEAR(json["b"]["peak_nits"], 101.5, 0.01);
    }
    const Json narrow = jsonOf(pair + Words{"--mask", "70,2,27,10"});
    EXPECT_EQ(narrow["pass"], false);
    EXPECT_NEAR(narrow["percent_over_limit"], 100.0 * 10 / (6000 - 270), 1e-9);

    for (const auto& [mask, message] :
         {std::pair<std::string, const char*>{"0,0,100,60", "leaves nothing"},
          {"100,0,5,5", "holds no pixel"},
          {"1,2,3", "neither a file nor a box"},
          {image("small.exr"), "is 20x10, and the pictures are 100x60"}}) {
        const Outcome outcome = compare(pair + Words{"--mask", mask});
        EXPECT_EQ(outcome.status, 2);
        EXPECT_CONTAINS(outcome.err, message);
    }
}

TEST_F(CompareTest, UpdateCopiesWhatFailsAndNothingElse) {
    for (const char* name : {"a/near.exr", "a/changed.exr", "a/lost.exr", "a/broken.exr",
                             "a/other.exr", "b/sub/new.exr"})
        image(name);
    image("b/near.exr", 1.001f);
    image("b/changed.exr", 2);
    image("b/other.hdr", 2);
    writeText(folder / "b/broken.exr", "broken");
    writeText(folder / "b/junk.png", "broken");
    image("b/link.exr", 2);
    std::filesystem::create_symlink("near.exr", folder / "a/link.exr");
    compare({folder / "a", folder / "b", "--diff", folder / "b"});
    const std::string before = readText(folder / "a/near.exr");

    const Outcome outcome = compare({folder / "a", folder / "b", "--update"});
    EXPECT_CONTAINS(outcome.out, "Updated " + folder / "a/changed.exr");
    EXPECT_CONTAINS(outcome.err, "other.exr is not updated");
    for (const std::string name : {"changed.exr", "sub/new.exr"})
        EXPECT_EQ(readText(folder / ("a/" + name)), readText(folder / ("b/" + name))) << name;
    for (const char* name : {"a/near.exr", "a/lost.exr", "a/broken.exr", "a/other.exr"})
        EXPECT_EQ(readText(folder / name), before) << name;
    EXPECT_FALSE(std::filesystem::exists(folder / "a/junk.png"));
    EXPECT_FALSE(std::filesystem::exists(folder / "a/changed.exr.diff.png"));
    compare({folder / "tests/first", folder / "b/sub", "--update"});
    EXPECT_EQ(compare({folder / "tests/first", folder / "b/sub"}).status, 0);

    const Words pair{image("one.exr"), image("two.exr", 2)};
    EXPECT_EQ(compare(pair + Words{"--update", "--input-transfer-b", "pq"}).status, 2);
    EXPECT_EQ(compare(pair + Words{"--update"}).status, 1) << "they did differ";
    EXPECT_EQ(compare(pair).status, 0);
}

TEST_F(CompareTest, TheJsonOfDifferentSizesHasNoFigures) {
    const Json json = jsonOf({image("a.exr"), image("b.exr", 1, {20, 11})});
    EXPECT_TRUE(json.at("delta_e_itp").at("max").is_null());
    for (const char* key : {"a", "b", "worst_pixel", "percent_over_limit"})
        EXPECT_FALSE(json.contains(key)) << key;
}

TEST_F(CompareTest, ThePagesFirstFailureHasTheCauseThatItSays) {
    const std::string page = readText(sourceFile("docs/screenshot-testing.md"));
    const size_t start = page.find("    hdrlab render");
    const std::string lines = page.substr(start, page.find("\n\n", start) - start);
    const Outcome outcome = run({"sh", "-c", R"(cd "$1"; hdrlab() { "$0" "$@"; };)" + lines,
                                 builtFile("hdrlab"), folder.path()});
    EXPECT_EQ(outcome.status, 1) << outcome.err;
    EXPECT_CONTAINS(outcome.out, "(primaries-not-converted)");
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
