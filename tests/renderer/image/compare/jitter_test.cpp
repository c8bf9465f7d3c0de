// Pairs of pictures whose verdicts are known: jitter alone, and each fault with and without it.
#include <random>

#include "renderer/image/compare/cause.hpp"
#include "renderer/image/compare/jitter/jitter.hpp"
#include "renderer/image/compare/regions.hpp"
#include "renderer/image/lettering.hpp"
#include "renderer/image/light.hpp"
#include "tests/support/files.hpp"
#include "tests/support/gpu.hpp"
#include "tests/support/spoil.hpp"

namespace hdrlab::test {
namespace {

struct Finding {
    std::vector<Region> regions;
    std::string cause;
};

Finding compared(const Nits& first, const Nits& second, bool wantsCause = false) {
    const Image a{first, {kRec2020, 1}};
    const Image b{second, {kRec2020, 1}};
    const Difference difference = measureDifference(a, b, 3);
    const Marks marks = marksBeyondJitter(a, b, difference, 3);
    return {regionsOf(marks, a, b, difference.deltaE),
            wantsCause ? findCause(a, b, marks, true).value_or(Cause{}).id : ""};
}

bool passes(const Nits& a, const Nits& b) {
    return compared(a, b).regions.empty();
}

Nits jittered(const Nits& picture) {
    return in10Bits(withEdgesFlipped(shifted(picture, {0.4f, -0.3f})), true);
}

void expectJitterPasses(const Nits& picture) {
    EXPECT_TRUE(passes(picture, shifted(picture, {0.49f, 0.49f})));
    EXPECT_TRUE(passes(shifted(picture, {-0.49f, 0}), picture));
    EXPECT_TRUE(passes(picture, withEdgesFlipped(picture)));
    EXPECT_TRUE(passes(in10Bits(picture, false), in10Bits(picture, true)));
    EXPECT_TRUE(passes(in10Bits(picture, false), jittered(picture)));
}

void expectFails(const char* what, const Nits& right, const Nits& wrong) {
    EXPECT_FALSE(passes(right, wrong)) << what;
    EXPECT_FALSE(passes(right, jittered(wrong))) << what << ", under jitter";
}

void expectCommonFaultsFail(const Nits& picture) {
    expectFails("white", picture, mapped([](glm::vec3 nits) { return nits * 1.06f; }, picture));
    expectFails("blacks", picture, mapped([](glm::vec3 nits) { return nits + 1.0f; }, picture));
    const auto fade = [](glm::vec3 nits) {
        return glm::mix(nits, glm::vec3((nits.r + nits.g + nits.b) / 3), 0.15f);
    };
    expectFails("faded", picture, mapped(fade, picture));
    expectFails("shift", picture, shifted(picture, {4, 0}));
    expectFails("object", picture, withBox(picture, {{41, 23}, {12, 12}}, {400, 30, 300}));
}

// Adds a Gaussian spot of light, which falls to 1/e at `radius` pixels.
Nits withGlow(Nits picture, glm::ivec2 middle, float nits, glm::vec2 radius) {
    const Box box = Box{middle, {1, 1}}.grown(12, picture.size());
    for (int y = box.corner.y; y < box.end().y; ++y) {
        for (int x = box.corner.x; x < box.end().x; ++x) {
            const glm::vec2 offset = glm::vec2(glm::ivec2(x, y) - middle) / radius;
            picture.at(x, y) += nits * std::exp(-glm::dot(offset, offset));
        }
    }
    return picture;
}

// A label and a round icon of 8 pixels, in the top 40 rows of a picture that is 480 wide.
struct Hud {
    const char* words = "Health 100";
    glm::vec3 ink{203};
    glm::vec3 icon{130, 20, 10};

    static constexpr Box kLabelBox{{12, 8}, {110, 24}};
    static constexpr Box kIconBox{{440, 16}, {8, 8}};

    Nits over(Nits picture) const {
        drawLabel(picture, {words, {14, 20}, 18, 0}, ink);
        for (int i = 0; i < 64; ++i) {
            const glm::ivec2 p(i % 8, i / 8);
            glm::vec3& pixel = picture.at(kIconBox.corner.x + p.x, kIconBox.corner.y + p.y);
            pixel = glm::mix(icon, pixel,
                             glm::clamp(glm::length(glm::vec2(p) - 3.5f) - 3.5f, 0.0f, 1.0f));
        }
        return picture;
    }
};

void expectFailsOnlyIn(const Box& box, const Nits& right, const Nits& wrong) {
    const std::vector<Region> regions = compared(right, wrong).regions;
    EXPECT_FALSE(regions.empty());
    for (const Region& region : regions) {
        EXPECT_EQ(glm::max(region.box.corner, box.corner), region.box.corner);
        EXPECT_EQ(glm::min(region.box.end(), box.end()), region.box.end());
    }
}

#define SKIP_WITHOUT_FONT() \
    if (letter("A", 18).all().empty()) GTEST_SKIP() << "this system has no font"

class SceneJitter : public GpuTest, public testing::WithParamInterface<const char*> {
protected:
    Nits render(const std::string& changes = "") {
        const Signal signal = draw(
            with({}, std::string("mode=scrgb scene=") + GetParam() + " " + changes), {480, 270});
        Nits nits(signal.pixels.size());
        for (int y = 0; y < nits.height(); ++y) {
            for (int x = 0; x < nits.width(); ++x)
                nits.at(x, y) = glm::max(nitsAt(signal, x, y), 0.0);
        }
        return nits;
    }
};

TEST_P(SceneJitter, PassesAndEachFaultFails) {
    const Nits right = render();
    expectJitterPasses(right);
    // A pixel is 0.12 degrees. These are drawn anew, so glints come and go, and their bloom too.
    for (const char* turn :
         {"camera-yaw=0.01", "camera-yaw=-0.045", "camera-yaw=0.03 camera-pitch=1.53"})
        EXPECT_TRUE(passes(right, in10Bits(render(turn), true))) << turn;

    expectCommonFaultsFail(right);
    for (const char* fault :
         {"peak-nits=1250", "paper-white=215.2", "gamut=p3", "tonemap=bt2390", "saturation=0.9"})
        expectFails(fault, right, render(fault));
    expectFails("line", withBox(right, {{20, 12}, {60, 1}}, {0, 400, 0}), right);

    for (const char* peak : {"peak-nits=1250", "peak-nits=10000", "peak-nits=600"}) {
        EXPECT_EQ(compared(right, render(peak), true).cause, "different-peak") << peak;
        EXPECT_EQ(
            compared(right, in10Bits(render(peak + std::string(" camera-yaw=0.03")), true), true)
                .cause,
            "different-peak")
            << peak;
    }
    EXPECT_EQ(
        compared(right, jittered(mapped([](glm::vec3 nits) { return nits * 0.8f; }, right)), true)
            .cause,
        "gain");
    EXPECT_EQ(
        compared(right,
                 jittered(mapped([](glm::vec3 n) { return glm::vec3(n.b, n.g, n.r); }, right)),
                 true)
            .cause,
        "red-blue-swapped");
    EXPECT_EQ(compared(right, jittered(withBox(right, {{41, 23}, {12, 12}}, glm::vec3(4000))), true)
                  .cause,
              "");
}

TEST_P(SceneJitter, AHudMayMoveButNotChange) {
    SKIP_WITHOUT_FONT();
    const Nits scene = render();
    const Nits turned = render("camera-yaw=0.04 camera-pitch=1.53");
    const Nits right = Hud().over(scene);
    expectJitterPasses(right);
    EXPECT_TRUE(passes(right, Hud().over(turned)));
    EXPECT_TRUE(passes(right, shifted(right, {0.4f, 0})));
    EXPECT_TRUE(passes(right, withGrain(right, 1)));
    EXPECT_TRUE(passes(withGrain(right, 1), withGrain(Hud().over(turned), 2)));

    for (const Hud& hud : {Hud{.ink = {130, 20, 10}}, Hud{.ink = glm::vec3(80)},
                           Hud{.words = "Shield 75"}, Hud{.words = "Health 47"}}) {
        SCOPED_TRACE(testing::Message() << hud.words << ", " << hud.ink.r);
        expectFailsOnlyIn(Hud::kLabelBox, right, hud.over(turned));
        expectFailsOnlyIn(Hud::kLabelBox, withGrain(right, 1), withGrain(hud.over(turned), 2));
    }
    const Hud green{.icon = {70, 190, 25}};
    expectFailsOnlyIn(Hud::kIconBox, right, green.over(turned));
    EXPECT_FALSE(passes(right, shifted(green.over(scene), {0.4f, 0})));
}

INSTANTIATE_TEST_SUITE_P(Jitter, SceneJitter, testing::Values("noon", "dusk", "night"),
                         [](const auto& each) { return each.param; });

TEST(Jitter, PassesOnPhotographsAndEachFaultFails) {
    SKIP_WITHOUT_CORPUS();
    for (const char* name :
         {"openexr/Carrots.exr", "radiance/kiara_1_dawn_1k.hdr", "avif/seine_hdr_rec2020.png"}) {
        SCOPED_TRACE(name);
        const Image image = readImage(corpusFile(name));
        const NitsOf nitsOf(image.space);
        const Nits photograph =
            mapped([&](glm::vec3 pixel) { return glm::clamp(nitsOf(pixel), 0.0f, 1000.0f); },
                   image.pixels);
        expectJitterPasses(photograph);
        expectCommonFaultsFail(photograph);
    }
}

TEST(Jitter, AGamesHudMayNotChangeAsTheCameraTurns) {
    const auto file = [](const std::string& name) {
        return corpusFile("../cases/" + name + ".exr");
    };
    if (file("hud").empty()) GTEST_SKIP() << "the cases are not beside HDRLAB_CORPUS";
    const auto nitsOf = [&](const char* name) {
        const Image image = readImage(file(name));
        return mapped(NitsOf(image.space), image.pixels);
    };
    const Nits right = nitsOf("hud");
    EXPECT_TRUE(passes(right, nitsOf("hud-turned")));
    expectFailsOnlyIn({{20, 22}, {74, 17}}, right, nitsOf("hud-red-text"));
    expectFailsOnlyIn({{600, 24}, {8, 8}}, right, nitsOf("hud-green-icon"));
}

// Gives each picture the same highlight and black, so that no extreme can tell two apart.
Nits withEnds(const Nits& nits) {
    return withBox(withBox(nits, {{0, 0}, {4, 4}}, glm::vec3(1000)), {{4, 0}, {4, 4}},
                   glm::vec3(0));
}

TEST(Jitter, GrainDoesNotHideAWrongWhite) {
    std::mt19937 random(6);
    Nits grain({96, 96});
    for (glm::vec3& pixel : grain.all()) pixel = glm::vec3(80 + static_cast<float>(random() % 40));
    expectJitterPasses(withEnds(grain));
    expectFails("white", withEnds(grain),
                withEnds(mapped([](glm::vec3 nits) { return nits * 1.06f; }, grain)));
}

TEST(Jitter, FineDetailMayNotMoveByAWholePixel) {
    std::mt19937 random(4);
    Nits detail({96, 96});
    for (glm::vec3& pixel : detail.all()) pixel = glm::vec3(random() % 2 == 0 ? 20 : 200);
    expectJitterPasses(detail);
    EXPECT_FALSE(passes(detail, shifted(detail, {0, 1})));
    EXPECT_FALSE(passes(detail, shifted(detail, {-4.3f, 0.2f})));

    const Nits edge = withBox(Nits({96, 96}, glm::vec3(20)), {{0, 0}, {40, 96}}, glm::vec3(200));
    EXPECT_TRUE(passes(edge, shifted(edge, {1, 0})));
    EXPECT_FALSE(passes(edge, shifted(edge, {4, 0})));
}

TEST(Jitter, AStrongPatternFailsThoughItKeepsTheMean) {
    const auto picture = [](glm::ivec2 period, float strength) {
        Nits nits({96, 96}, glm::vec3(40));
        for (int i = 0; i < 96 * 64; ++i) {
            const glm::ivec2 p(i % 96, i / 96);
            const bool isDark = (p.x / period.x + p.y / period.y) % 2 == 0;
            nits.at(p.x, 16 + p.y) *= 1 + (isDark ? -strength : strength);
        }
        return withEnds(nits);
    };
    const Nits plain = picture({1, 1}, 0);
    for (const glm::ivec2 period : {glm::ivec2(1, 1), {96, 1}, {2, 64}, {3, 3}}) {
        SCOPED_TRACE(testing::Message() << period.x << "x" << period.y);
        for (const float strength : {0.3f, 1.0f}) {
            const Nits patterned = picture(period, strength);
            expectFailsOnlyIn({{0, 16}, {96, 64}}, plain, patterned);
            EXPECT_FALSE(passes(patterned, plain));
            EXPECT_TRUE(passes(patterned, shifted(patterned, {0, 0.4f})));
        }
        EXPECT_TRUE(passes(plain, picture(period, 0.05f)));
    }
}

TEST(Jitter, AThinLineMayMoveButNotGo) {
    for (const auto& [ground, ink] : {std::pair{1.0f, 203.0f}, {203.0f, 0.0f}, {100.0f, 130.0f}}) {
        SCOPED_TRACE(ink);
        const Nits empty({64, 48}, glm::vec3(ground));
        Nits slanted = empty;
        for (int i = 8; i < 40; ++i) slanted.at(i, i) = glm::vec3(ink);
        for (const Nits& line : {withBox(empty, {{10, 20}, {30, 1}}, glm::vec3(ink)), slanted}) {
            expectJitterPasses(line);
            EXPECT_FALSE(passes(line, empty));
            EXPECT_FALSE(passes(empty, shifted(line, {0, 0.3f})));
        }
    }
}

TEST(Jitter, WhereNothingHasShiftedASmallChangeOnATextureFails) {
    std::mt19937 random(9);
    Nits texture({96, 64});
    for (glm::vec3& pixel : texture.all())
        pixel = glm::vec3(20 + static_cast<float>(random() % 100));
    texture = withEnds(texture);
    expectJitterPasses(texture);
    EXPECT_FALSE(
        passes(texture, in10Bits(withBox(texture, {{30, 30}, {14, 1}}, glm::vec3(160)), true)));
}

// Waves that are nothing like those of another seed, under a plain sky. The highlight and the black
// keep the extremes out of it.
Nits seascape(unsigned seed) {
    std::mt19937 random(seed);
    Nits picture({480, 160}, glm::vec3(20));
    for (int i = 0; i < 160 * 100; ++i)
        paste(Nits({3, 1}, glm::vec3(17 + static_cast<float>(random() % 60) / 10)), picture,
              {i % 160 * 3, 60 + i / 160});
    return withBox(withBox(picture, {{200, 0}, {4, 4}}, glm::vec3(5000)), {{204, 0}, {4, 4}},
                   glm::vec3(0));
}

TEST(Jitter, WavesMayChangeButNotALabelOnThem) {
    SKIP_WITHOUT_FONT();
    const auto labelled = [](unsigned seed, float nits) {
        Nits picture = seascape(seed);
        drawLabel(picture, {"Health 100", {100, 110}, 18, 0}, glm::vec3(nits));
        return picture;
    };
    EXPECT_TRUE(passes(labelled(1, 203), labelled(2, 203)));
    expectFailsOnlyIn({{98, 98}, {110, 24}}, labelled(1, 203), labelled(2, 80));
}

TEST(Jitter, ASmallSharpShapeFailsButNotAGlintItsReflectionOrASliver) {
    const auto passesWith = [](const Box& box, float nits) {
        return passes(seascape(1), withBox(seascape(2), box, glm::vec3(nits)));
    };
    EXPECT_FALSE(passesWith({{50, 20}, {3, 3}}, 203));
    EXPECT_FALSE(passesWith({{50, 20}, {6, 6}}, 10));
    EXPECT_TRUE(passesWith({{50, 20}, {2, 2}}, 1000));
    EXPECT_TRUE(passesWith({{50, 20}, {20, 1}}, 1000));
    // The tip of something that a turn has brought into the picture.
    EXPECT_TRUE(passesWith({{0, 20}, {1, 6}}, 203));
    EXPECT_TRUE(passes(seascape(1), withGlow(seascape(2), {50, 20}, 100, {3.5f, 1.5f})));
}

TEST(Jitter, ScatteredHolesAndMissingSparksFail) {
    // By day and at night.
    for (const float exposure : {4.0f, 0.05f}) {
        SCOPED_TRACE(exposure);
        const Nits empty = mapped([=](glm::vec3 nits) { return nits * exposure; }, seascape(1));
        const auto scattered = [&](int side, float nits, float glow) {
            Nits picture = empty;
            for (int i = 0; i < 20; ++i) {
                const glm::ivec2 p(15 + i * 23, 20 + i * 37 % 120);
                picture = withBox(withGlow(std::move(picture), p + side / 2, glow, {4, 4}),
                                  {p, glm::ivec2(side)}, glm::vec3(nits));
            }
            return picture;
        };
        EXPECT_FALSE(passes(empty, scattered(3, 0, 0)));
        for (const float glow : {0.0f, 8.0f}) {
            const Nits sparks = scattered(3, 203, glow);
            EXPECT_FALSE(passes(sparks, empty)) << glow;
            EXPECT_FALSE(passes(sparks, in10Bits(empty, true))) << glow;
            EXPECT_TRUE(passes(sparks, shifted(sparks, {0.4f, 0.4f}))) << glow;
            EXPECT_TRUE(passes(sparks, withEdgesFlipped(sparks))) << glow;
            EXPECT_TRUE(passes(withGrain(sparks, 1), withGrain(sparks, 2))) << glow;
            EXPECT_TRUE(passes(scattered(2, 203, glow), empty)) << glow;
        }
    }
}

TEST(Jitter, AGlintsOwnGlowDoesNotMakeItASpark) {
    const Nits sky = mapped([](glm::vec3 nits) { return nits * 4.0f; }, seascape(1));
    EXPECT_TRUE(passes(sky, withBox(withGlow(sky, {50, 20}, 20, {2.2f, 2.2f}), {{50, 20}, {1, 1}},
                                    glm::vec3(220))));
}

TEST(Jitter, AHoleFailsInAPictureOfUnderOneCell) {
    const Nits plain = withBox(Nits({7, 7}, glm::vec3(5)), {{0, 0}, {1, 1}}, glm::vec3(0));
    EXPECT_FALSE(passes(plain, withBox(plain, {{3, 3}, {3, 3}}, glm::vec3(0))));
}

TEST(Jitter, ABlackObjectOnADimChartIsNotBloom) {
    Nits chart({64, 64}, glm::vec3(3));
    for (int i = 0; i < 64; ++i)
        chart = withBox(chart, {{i % 8 * 8, i / 8 * 8}, {2, 2}}, glm::vec3(100));
    chart = withBox(chart, {{0, 4}, {4, 4}}, glm::vec3(0));
    expectFails("object", chart, withBox(chart, {{27, 27}, {12, 12}}, glm::vec3(0)));
}

TEST(Jitter, ALostLastRowFailsThoughAShiftMayDimIt) {
    const Nits grey({64, 48}, glm::vec3(100));
    EXPECT_FALSE(passes(grey, withBox(grey, {{0, 47}, {64, 1}}, glm::vec3(0))));
    EXPECT_TRUE(passes(grey, withBox(grey, {{0, 47}, {64, 1}}, glm::vec3(55))));
}

TEST(Jitter, FourPixelsAreEnoughForAPeakABlackOrAGamut) {
    const auto speck = [](glm::vec3 nits) {
        return withBox(Nits({32, 32}, glm::vec3(50)), {{9, 9}, {2, 2}}, nits);
    };
    EXPECT_FALSE(passes(speck(glm::vec3(1000)), speck(glm::vec3(1250))));
    EXPECT_FALSE(passes(speck(glm::vec3(1)), speck(glm::vec3(1.5f))));
    const glm::vec3 p3Green =
        glm::dvec3(reference::matrix(Gamut::rec2020, Gamut::p3) * glm::dvec3(0, 50, 0));
    EXPECT_FALSE(passes(speck({0, p3Green.g, 0}), speck(p3Green)));
}

TEST(Jitter, RegionsHaveTheirBoxAndTheirLight) {
    const Nits grey({300, 120}, glm::vec3(50));
    // One lies across the corner of four tiles.
    const Box large{{230, 40}, {30, 20}};
    const Box small{{21, 13}, {12, 12}};
    const Finding finding =
        compared(grey, withBox(withBox(grey, large, glm::vec3(20)), small, glm::vec3(300)));
    ASSERT_EQ(finding.regions.size(), 2U);
    EXPECT_EQ(finding.regions[0].box, large);
    EXPECT_EQ(finding.regions[1].box, small);
    EXPECT_EQ(finding.regions[1].pixels, 144U);
    EXPECT_TRUE(isNear(finding.regions[1].meanA, glm::vec3(50), 1e-3));
    EXPECT_TRUE(isNear(finding.regions[1].meanB, glm::vec3(300), 1e-3));
}

TEST(Jitter, OneCodeOfSdrIsRoundingEvenInTheShadows) {
    const auto passesInSdr = [](int codeA, int codeB) {
        const auto flat = [](int code) {
            const auto light = static_cast<float>(reference::lightOfSrgb(code / 255.0));
            return Image{.pixels = Grid<glm::vec3>({48, 48}, glm::vec3(light)),
                         .storage = {Transfer::srgb, 8}};
        };
        const Image a = flat(codeA);
        const Image b = flat(codeB);
        return std::ranges::count(marksBeyondJitter(a, b, measureDifference(a, b, 3), 3).all(),
                                  1) == 0;
    };
    for (const int code : {0, 3, 20, 128, 250}) EXPECT_TRUE(passesInSdr(code, code + 1)) << code;
    for (const int code : {0, 20, 128, 250}) EXPECT_FALSE(passesInSdr(code, code + 5)) << code;
}

}  // namespace
}  // namespace hdrlab::test
