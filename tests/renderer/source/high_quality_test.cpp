// The scene at high quality. Its shaders take seconds to compile, so each test checks a lot.
#include <fmt/core.h>

#include "renderer/source/scene/accumulator.hpp"
#include "renderer/source/scene/camera.hpp"
#include "tests/support/gpu.hpp"

namespace hdrlab::test {
namespace {

constexpr glm::ivec2 kView{640, 360};

class HighQuality : public GpuTest {
protected:
    Signal drawLight(const std::string& changes, glm::ivec2 size = kView, int passes = 1) {
        Frame frame = frameOf(
            with(plainSettings(Mode::scrgb), "peak-nits=10000 animate=off quality=high " + changes),
            size);
        frame.a.setup.samples = passes;
        return renderer.encode(frame);
    }
};

double largestOf(reference::Rgb rgb) {
    return std::max({rgb.r, rgb.g, rgb.b});
}

TEST_F(HighQuality, KeepsTheLevelsOfTheDraftInEachLight) {
    for (const char* scene : {"noon", "dusk", "night"}) {
        SCOPED_TRACE(scene);
        const Signal high = drawLight(fmt::format("bloom=0 scene={}", scene));
        const Signal draft = drawLight(fmt::format("bloom=0 scene={} quality=draft", scene));
        const auto differenceAt = [&](int x, int y) {
            return reference::deltaE(nitsAt(high, x, y), nitsAt(draft, x, y));
        };
        EXPECT_TRUE(isNear(nitsAt(high, 548, 246), glm::dvec3(203), 0.5));
        // The chart has a slight sheen, and the clouds that it reflects are not the same.
        for (int patch = 0; patch < 24; ++patch) {
            const int row = patch / 6;
            EXPECT_LT(differenceAt(457 + patch % 6 * 23 / 2, 214 + row * 11), 4) << patch;
        }
        // The three tubes at the top, the lamp, and the dark gradient.
        for (const glm::ivec2 pixel :
             {glm::ivec2(354, 53), {354, 61}, {354, 70}, {519, 153}, {300, 320}, {550, 320}})
            EXPECT_LT(differenceAt(pixel.x, pixel.y), 1) << pixel.x << "," << pixel.y;
        if (scene == std::string("dusk")) {
            EXPECT_LT(differenceAt(359, 142), 1) << "the sun";
        }

        const auto count = [&](auto test) { return countPixels(high, test); };
        EXPECT_EQ(count([](auto nits) { return !(largestOf(nits) < 10000); }), 0);
        EXPECT_GT(count([](auto nits) { return largestOf(nits) > 4000; }), 0);
        EXPECT_GT(count([](auto nits) { return largestOf(nits) < 0.05; }), 5);
    }
}

TEST_F(HighQuality, TubesAreRoundFromCloseByAndTheirMiddlesKeepTheirLight) {
    const std::string close = "bloom=0 scene=noon camera-pitch=0 camera-distance=2";
    const Signal high = drawLight(close);
    const Signal draft = drawLight(close + " quality=draft");
    for (const int x : {174, 193, 212}) {
        SCOPED_TRACE(x);
        const reference::Rgb middle = nitsAt(high, x, 100);
        // The hue changes along a tube, and a thicker one meets the same ray a little further on.
        EXPECT_LT(reference::deltaE(middle, nitsAt(draft, x, 100)), 1);
        EXPECT_NEAR(largestOf(middle), largestOf(nitsAt(draft, x, 100)), 0.5);
        EXPECT_LT(largestOf(nitsAt(high, x + 3, 100)), 0.7 * largestOf(middle));
    }
}

TEST_F(HighQuality, HasGlassAndABackAndThinThingsDoNotSparkle) {
    // A ball of glass turns the view over: the blue sky is in its lower half.
    const Signal noon = drawLight("scene=noon");
    const auto blueness = [&](int y) { return nitsAt(noon, 88, y).b / nitsAt(noon, 88, y).r; };
    EXPECT_GT(blueness(290), 1.3 * blueness(250));

    // A spark is a pixel that is paper white brighter than those above and below it, on the
    // lamp's stem, the side of the gate or the rings.
    const auto sparks = [&](const Signal& signal) {
        const auto isSpark = [&](auto nits, int x, int y) {
            const double around =
                std::max(largestOf(nitsAt(signal, x, y - 1)), largestOf(nitsAt(signal, x, y + 1)));
            return largestOf(nits) > around + 203;
        };
        return countWhere(signal, {560, 90}, {610, 285}, isSpark) +
               countWhere(signal, {274, 100}, {292, 200}, isSpark) +
               countWhere(signal, {75, 130}, {175, 163}, isSpark);
    };
    int inDraft = 0;
    int inHigh = 0;
    for (const char* change : {"camera-yaw=0", "camera-yaw=0.3 time=1", "camera-yaw=-0.3 time=2"}) {
        inDraft += sparks(drawLight(fmt::format("bloom=0 quality=draft {}", change)));
        inHigh += sparks(drawLight(fmt::format("bloom=0 {}", change)));
    }
    EXPECT_GT(inDraft, 10);
    EXPECT_LT(inHigh, inDraft / 3);

    const Signal behind = drawLight("camera-yaw=180 camera-distance=10");
    const glm::dmat3 toP3 = reference::matrix(Gamut::p3, Gamut::rec2020);
    EXPECT_GT(countWhere(behind, {0, 0}, kView,
                         [&](auto nits, int, int) { return largestOf(-(toP3 * nits)) > 5; }),
              200);
}

TEST_F(HighQuality, GivesOnePictureHoweverItsPassesCameAndStaysFinite) {
    constexpr glm::ivec2 kSmall{96, 54};
    const Signal atOnce = drawLight("time=4", kSmall, kRefinedSamples);
    drawLight("time=5", kSmall);
    const Signal first = drawLight("time=4", kSmall);
    EXPECT_FALSE(std::ranges::equal(first.pixels.all(), atOnce.pixels.all()));
    for (int passes = 2; passes < kRefinedSamples; ++passes)
        drawLight(fmt::format("time=4 exposure={}", passes), kSmall, passes);
    EXPECT_TRUE(std::ranges::equal(drawLight("time=4", kSmall, kRefinedSamples).pixels.all(),
                                   atOnce.pixels.all()));

    for (const glm::ivec2 size : {glm::ivec2(1, 1), {3, 100}, {401, 2}, {97, 61}}) {
        for (const char* change :
             {"camera-pitch=80 camera-distance=2", "camera-pitch=-2 camera-distance=14 msaa=1",
              "camera-yaw=-180 camera-distance=2.6 time=100000",
              "camera-yaw=-60 camera-distance=2.8",
              "camera-yaw=180 camera-pitch=25 camera-distance=14 msaa=1"}) {
            const Signal signal = drawLight(change, size);
            EXPECT_EQ(countWhere(signal, {0, 0}, size,
                                 [](auto nits, int, int) { return !std::isfinite(nits.g); }),
                      0)
                << change;
        }
    }
}

TEST_F(HighQuality, FewerPixelsGiveTheSamePictureInTheSamePlace) {
    Frame frame = frameOf(with(plainSettings(Mode::scrgb), "scene=noon quality=high"), kView);
    frame.a.setup.samples = 1;
    const Signal full = renderer.encode(frame);
    frame.a.setup.resolution = 0.6f;
    const Signal lowered = renderer.encode(frame);
    ASSERT_EQ(lowered.pixels.size(), kView);
    EXPECT_TRUE(isNear(nitsAt(lowered, 548, 246), nitsAt(full, 548, 246), 0.5)) << "the paper";
    const auto unlike = [&](int shift) {
        return countWhere(lowered, {2, 2}, kView - 2, [&](auto nits, int x, int y) {
            return reference::deltaE(nits, nitsAt(full, x + shift, y + shift)) > 10;
        });
    };
    EXPECT_GT(unlike(0), 0);
    EXPECT_LT(unlike(0), std::min({unlike(-1), unlike(1), kView.x * kView.y / 5}));
}

TEST_F(HighQuality, TheMirrorBallsShadowEndsWhereTheNoonSunPutsIt) {
    const std::string above = "bloom=0 scene=noon camera-pitch=80";
    const Signal picture = drawLight(above);
    const Camera camera = orbitCamera(sceneViewOf(with({}, above), {kView}), kView);
    // In metres from the ball's foot, away from the sun.
    const auto lightAt = [&](float metres) {
        const glm::vec4 clip = camera.clipFromWorld *
                               glm::vec4(-0.78f + 0.927f * metres, 0, 0.35f - 0.375f * metres, 1);
        const glm::ivec2 pixel =
            (0.5f + glm::vec2(clip.x, -clip.y) / (2 * clip.w)) * glm::vec2(kView);
        return nitsAt(picture, pixel.x, pixel.y).r;
    };
    // A radius of 0.56 m, under a sun 50 degrees high, reaches 0.56 / tan(25 degrees) = 1.2 m.
    EXPECT_GT(lightAt(1.225f), 1.8 * lightAt(1.175f));
}

using Accumulation = GpuTest;

TEST_F(Accumulation, AnEdgeLandsHalfWayAfterReinhardsCurve) {
    const auto meanOf = [](std::initializer_list<float> levels, int samples) {
        const gl::GeometryBuffer pass({GL_RGBA16F, {2, 2}, samples});
        Accumulator accumulator;
        for (const float level : levels) {
            pass.canvas().bind();
            glClearColor(level, level / 2, 0, 1);
            glClear(GL_COLOR_BUFFER_BIT);
            accumulator.add(pass);
        }
        const gl::Target target(GL_RGBA16F, {2, 2});
        accumulator.resolveTo(target.canvas());
        return target.canvas().read({0, 0});
    };
    for (const int samples : {1, 4}) {
        // 0.25 and 39 are 0.2 and 0.975 on the curve. Half way is 0.5875, which 1.424 gives.
        EXPECT_TRUE(isNear(meanOf({0.25f, 39}, samples), {1.424, 0.712, 0}, 0.005));
        for (const float level : {0.001f, 1.0f, 39.0f}) {
            EXPECT_NEAR(meanOf({level, level, level, level, level, level, level, level}, samples).r,
                        level, 0.002 * level);
        }
    }
}

}  // namespace
}  // namespace hdrlab::test
