// `hdrlab compare` looks at all that two files hold, or says what it left out.
#include "tests/app/cli/compare_fixture.hpp"
#include "tests/support/gpu.hpp"

namespace hdrlab::test {
namespace {

class CompareContents : public CompareTest {
protected:
    // From a list of channels as oiiotool takes it, where R, G and B are those of image().
    std::string withChannels(const std::string& name, const std::string& channels,
                             const Words& more = {}) {
        runTool(Words{"oiiotool", image("source.exr", 0.5f), "--ch", channels} + more +
                Words{"-o", folder / name});
        return folder / name;
    }

    static Json analysisOf(const Words& arguments) {
        return Json::parse(runTool(hdrlabCommand(Words{"analyze", "--json"} + arguments)));
    }
};

TEST_F(CompareContents, ColourUnderAlphaZeroCounts) {
    EXPECT_EQ(compare({caseFile("alpha0-a.png"), caseFile("alpha0-b.png")}).status, 1);
    EXPECT_EQ(
        compare({caseFile("alpha0-a.png"), caseFile("alpha0-b.png"), "--alpha", "ignore"}).status,
        1);
    EXPECT_EQ(compare({caseFile("alpha0-a.png"), caseFile("alpha0-a.exr"), "--input-transfer-a",
                       "linear"})
                  .status,
              0);
}

TEST_F(CompareContents, AWhollyTransparentImageIsTakenAsOpaque) {
    const Json json = analysisOf({caseFile("alpha0-a.png")});
    EXPECT_NEAR(json["luminance"]["max"], 203, 0.1);
    EXPECT_CONTAINS(json["warnings"].dump(), "taken as opaque");
    const Outcome shown =
        runHdrlab({"render", "--image", caseFile("alpha0-a.png"), "--out", folder / "shown.exr"});
    EXPECT_CONTAINS(shown.err, "taken as opaque");
    EXPECT_NEAR(analysisOf({folder / "shown.exr"})["luminance"]["max"], 203, 0.2);
}

TEST_F(CompareContents, AlphaIsComparedWhereBothHaveIt) {
    const Words pair{caseFile("black-shape.png"), caseFile("black-empty.png")};
    for (const Words& flags : {Words{}, {"--allow-jitter"}}) {
        const Outcome outcome = compare(pair + flags);
        EXPECT_EQ(outcome.status, 1);
        EXPECT_CONTAINS(outcome.out, "FAIL: in alpha");
    }
    EXPECT_EQ(compare(pair + Words{"--alpha", "ignore"}).status, 0);
    EXPECT_EQ(compare(pair + Words{"--alpha", "none"}).status, 2);

    SKIP_WITHOUT("oiiotool");
    const std::string half = withChannels("half.exr", "R,G,B,A=0.5");
    EXPECT_EQ(compare({half, withChannels("opaque.exr", "R,G,B,A=1.0")}).status, 1);
    EXPECT_EQ(compare({half, withChannels("rounded.exr", "R,G,B,A=0.502")}).status, 0);
    const Outcome oneSided = compare({half, withChannels("none.exr", "R,G,B")});
    EXPECT_EQ(oneSided.status, 0);
    EXPECT_CONTAINS(oneSided.out, "only one file has it: alpha");
    EXPECT_CONTAINS(oneSided.err, "half.exr: only this file has alpha");
}

TEST_F(CompareContents, StraightAlphaMatchesPremultiplied) {
    SKIP_WITHOUT("ffmpeg");
    SKIP_WITHOUT("oiiotool");
    runTool({"ffmpeg", "-v", "error", "-f", "lavfi", "-i",
             "color=white:s=20x10,format=rgba,lutrgb=a=51", "-frames:v", "1", folder / "a.png"});
    EXPECT_EQ(compare({folder / "a.png", withChannels("b.exr", "R=0.2,G=0.2,B=0.2,A=0.2")}).status,
              0);
}

TEST_F(CompareContents, EveryLayerThatBothHaveIsCompared) {
    const Words pair{caseFile("layers-image.exr"), caseFile("layers-image-b.exr")};
    const Json json = jsonOf(pair);
    EXPECT_EQ(json["pass"], false);
    EXPECT_EQ(json["regions"][0]["layer"], "Image");
    EXPECT_CONTAINS(compare(pair).out, "These match: AO");
    EXPECT_EQ(compare(pair + Words{"--layer", "AO"}).status, 0);
    EXPECT_CONTAINS(compare(pair + Words{"--layer", "Z"}).err, "no layer \"Z\"; it has Image, AO");

    SKIP_WITHOUT("oiiotool");
    const std::string a = withChannels(
        "a.exr", "R,G,B,Z=90000.0,N.X=-1.0,N.Y=0.0,N.Z=0.0,glow.R=R,glow.G=G,glow.B=B");
    for (const auto& [channels, layer] :
         {std::pair{"R,G,B,Z=95000.0,N.X=-1.0,N.Y=0.0,N.Z=0.0", "in Z"},
          {"R,G,B,N.X=-0.9,N.Y=0.0,N.Z=0.0", "in N"},
          {"R,G,B,glow.R=R,glow.G=G,glow.B=0.0", "in glow"}}) {
        const Outcome outcome = compare({a, withChannels("b.exr", channels)});
        EXPECT_EQ(outcome.status, 1) << layer;
        EXPECT_CONTAINS(outcome.out, layer);
    }
    const Json oneSided = jsonOf({a, withChannels("b.exr", "R,G,B,mist.Z=1.0")});
    EXPECT_EQ(oneSided["pass"], true);
    EXPECT_CONTAINS(oneSided["message"].dump(),
                    "only one file has it: some layers, the layer mist");
    EXPECT_CONTAINS(oneSided["warnings"].dump(),
                    "a.exr: only this file has the layer(s) Z, N, glow");
    EXPECT_CONTAINS(oneSided["warnings"].dump(), "b.exr: only this file has the layer(s) mist");
}

TEST_F(CompareContents, DataMayDifferByWhatTheManualSaysHoweverLargeItIs) {
    SKIP_WITHOUT("oiiotool");
    for (const auto& [expected, actual, status] :
         {std::tuple{"Z=1000.0", "Z=1003.9", 0},
          {"Z=1000.0", "Z=1004.5", 1},
          {"Z=1.0e30", "Z=1.0e37", 1},
          {"Z=1.0e37", "Z=1.003e37", 0},
          {"A=0.0", "A=0.00393", 0},
          {"A=0.0", "A=0.0078", 1},
          {"N.X=50.0,N.Y=-50.0", "N.X=50.19,N.Y=-50.19", 0}}) {
        const Words pair{withChannels("a.exr", std::string("R,G,B,") + expected),
                         withChannels("b.exr", std::string("R,G,B,") + actual)};
        EXPECT_EQ(compare(pair).status, status) << actual;
        EXPECT_EQ(compare(pair + Words{"--allow-jitter"}).status, status) << actual;
    }
}

TEST_F(CompareContents, ALimitOfZeroTellsReversedDepthsAndIdsApart) {
    SKIP_WITHOUT("oiiotool");
    const Words pair{withChannels("a.exr", "R,G,B,Z=0.0001,id=100000.0"),
                     withChannels("b.exr", "R,G,B,Z=0.00011,id=100001.0")};
    for (const char* layer : {"Z", "id"})
        EXPECT_EQ(compare(pair + Words{"--layer", layer, "--max-delta-e", "0"}).status, 1) << layer;
}

TEST_F(CompareContents, LightBeyondAHalfFloatIsComparedAndGivenInFull) {
    const auto withSun = [&](const std::string& name, float level) {
        return save(name,
                    withBox(Nits({40, 40}, glm::vec3(1)), {{10, 10}, {8, 8}}, glm::vec3(level)));
    };
    for (const auto& [expected, actual] : {std::pair{1e5f, 1e6f}, {1e30f, 1e37f}}) {
        for (const Words& flags : {Words{}, {"--allow-jitter"}}) {
            const Json json =
                jsonOf(Words{withSun("a.exr", expected), withSun("b.exr", actual)} + flags);
            ASSERT_EQ(json["pass"], false) << actual;
            EXPECT_NEAR(json["worst_pixel"]["b_nits"][0].get<double>() / actual, 203, 0.01);
            EXPECT_NEAR(json["regions"][0]["b_mean_nits"].get<double>() / actual, 203, 0.01);
        }
        EXPECT_EQ(compare({withSun("a.exr", actual), withSun("b.exr", actual * 1.001f)}).status, 0);
    }
}

TEST_F(CompareContents, OneHugeChannelHidesNoOther) {
    const Outcome infinite = compare({save("a.exr", Nits({4, 4}, {INFINITY, 0, 0})),
                                      save("b.exr", Nits({4, 4}, {INFINITY, 1, 1}))});
    EXPECT_EQ(infinite.status, 1);
    EXPECT_CONTAINS(infinite.err, "both pictures have pixels that are NaN or infinite");

    SKIP_WITHOUT("oiiotool");
    EXPECT_CONTAINS(compare({withChannels("a.exr", "R,G,B,v.R=1000.0,v.G=0.0"),
                             withChannels("b.exr", "R,G,B,v.R=1000.0,v.G=1.0")})
                        .out,
                    "Actual:   1000, 1, 0");
}

TEST_F(CompareContents, APartThatCannotBeAppliedMustBeTheSameInBoth) {
    SKIP_WITHOUT("oiiotool");
    // The odd pixel lies outside the display window.
    const auto overscanned = [&](const std::string& name, float odd) {
        runTool(
            {"oiiotool", image("source.exr", odd), "--fullsize", "5x10+0+0", "-o", folder / name});
        return folder / name;
    };
    const std::string a = overscanned("a.exr", 1);
    EXPECT_EQ(compare({a, overscanned("same.exr", 1)}).status, 0);
    const Outcome other = compare({a, overscanned("other.exr", 2), "--allow-percent", "100"});
    EXPECT_EQ(other.status, 1);
    EXPECT_CONTAINS(other.out, "the files differ in their overscan");
    const Outcome cropped = compare({a, image("plain.exr", 1, {5, 10})});
    EXPECT_EQ(cropped.status, 0) << "overscan does not change the picture";
    EXPECT_CONTAINS(cropped.out, "not compared, as only one file has it: the overscan");

    const auto scaled = [&](const std::string& scale) {
        writeText(folder / (scale + ".pfm"), "Pf\n1 1\n-" + scale + "\n1234");
        return folder / (scale + ".pfm");
    };
    EXPECT_EQ(compare({scaled("2"), scaled("2.0")}).status, 0);
    EXPECT_CONTAINS(compare({scaled("2"), scaled("3")}).out,
                    "FAIL: the files differ in their scale factor");
    EXPECT_CONTAINS(compare({scaled("2"), scaled("1")}).out,
                    "FAIL: only the expected file has a part");
    EXPECT_CONTAINS(compare({scaled("1"), scaled("2")}).out,
                    "FAIL: only the actual file has a part");
}

TEST_F(CompareContents, LayerPicksOneInEveryCommand) {
    const std::string stereo = caseFile("layers-stereo.exr");
    const Json main = analysisOf({stereo});
    EXPECT_EQ(main["layer"], "ViewLayer.Combined.left");
    EXPECT_NEAR(main["luminance"]["max"], 203, 0.1);
    EXPECT_NEAR(analysisOf({stereo, "--layer", "ViewLayer.AO.left"})["luminance"]["max"], 50.75,
                0.1);

    runTool(hdrlabCommand({"render", "--image", stereo, "--layer", "ViewLayer.AO.left", "--mode",
                           "pq", "--out", folder / "ao.png"}));
    EXPECT_EQ(compare({stereo, folder / "ao.png", "--layer", "ViewLayer.AO.left"}).status, 0);
    EXPECT_EQ(compare({stereo, folder / "ao.png"}).status, 1);
    EXPECT_CONTAINS(runHdrlab({"analyze", folder / "ao.png", "--layer", "x"}).err,
                    "PNG files have no layers");
    // The screenshot remembers its layer.
    runTool(
        hdrlabCommand({"render", "--preset", folder / "ao.png", "--out", folder / "again.png"}));
    EXPECT_EQ(compare({folder / "ao.png", folder / "again.png"}).status, 0);
}

TEST_F(CompareContents, ThePanelListsTheLayers) {
    SKIP_WITHOUT_X();
    const XServer server(24);
    XWindow window(server, {caseFile("layers-image.exr")});
    window.use("Layer");
    window.click(window.pointOn("AO"));
    window.waitForValue("/settings/layer", "AO");
    window.drop(caseFile("mixed-scrgb.exr"));
    window.waitForValue("/settings/image", caseFile("mixed-scrgb.exr"));
    EXPECT_EQ(window.settle()["settings"]["layer"], "");
}

TEST_F(CompareContents, EachSideHasItsOwnTransferAndPrimaries) {
    const std::string scrgb = caseFile("mixed-scrgb.exr");
    const std::string pq = caseFile("mixed-pq-untagged.png");
    EXPECT_EQ(compare({scrgb, caseFile("mixed-pq-tagged.png")}).status, 0);
    EXPECT_EQ(compare({scrgb, pq, "--input-transfer", "pq"}).status, 1);
    EXPECT_EQ(compare({scrgb, pq, "--input-transfer-b", "pq"}).status, 0);
    EXPECT_EQ(compare({pq, scrgb, "--input-transfer", "pq", "--input-transfer-b", "auto"}).status,
              0);
    EXPECT_EQ(compare({pq, scrgb, "--input-transfer-a", "pq", "--input-primaries-a", "p3"}).status,
              1);
    EXPECT_CONTAINS(compare({pq, pq, "--input-primaries-b", "x"}).err, "--input-primaries-b:");

    // The same goes for B in the window's wipe.
    runTool(hdrlabCommand({"render", "--image", scrgb, "--versus-image", pq, "--versus",
                           "input-transfer=pq", "--wipe", "0", "--tonemap", "none", "--peak-nits",
                           "10000", "--out", folder / "b.exr"}));
    EXPECT_EQ(compare({scrgb, folder / "b.exr"}).status, 0);
}

TEST_F(CompareContents, NegativeLightIsSaidToCountAsBlack) {
    const Outcome outcome = compare({image("a.exr", -1), image("b.exr", -2)});
    EXPECT_EQ(outcome.status, 0);
    EXPECT_CONTAINS(outcome.err, "b.exr: it has negative light, down to -406 nits");

    SKIP_WITHOUT("oiiotool");
    const Outcome normals = compare({withChannels("a.exr", "R,G,B,N.R=-1.0,N.G=0.0,N.B=0.0"),
                                     withChannels("b.exr", "R,G,B,N.R=-0.6,N.G=-0.8,N.B=0.0")});
    EXPECT_CONTAINS(normals.out, "FAIL: in N as numbers");
}

}  // namespace
}  // namespace hdrlab::test
