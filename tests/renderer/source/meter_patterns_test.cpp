// The window, checkerboard, dot and stars patterns, as they are in the backbuffer.
#include <set>

#include <glm/geometric.hpp>

#include "app/settings/frame_plan.hpp"
#include "app/state/pattern_steps.hpp"
#include "renderer/source/scene/scene_info.hpp"
#include "tests/support/gpu.hpp"

namespace hdrlab::test {
namespace {

class MeterPattern : public GpuTest {
protected:
    // Under a look that would change any other picture.
    static Settings graded(const std::string& changes) {
        return with(
            inMode(Mode::pq),
            "exposure=1 contrast=1.5 tonemap=agx peak-nits=400 gamut=p3 dither=on " + changes);
    }

    Signal drawIn(const Settings& settings, const Viewport& viewport) {
        return renderer.encode(planFrame(
            settings, files, chooseMode(swapchain.capabilities(), settings.mode), viewport));
    }
    Signal drawBare(const Settings& settings, glm::ivec2 size = {640, 360}) {
        return drawIn(settings, {.size = size, .isBare = true});
    }

    struct Lit {
        int count = 0;
        glm::dvec2 centre{};
    };
    // The pixels of 1000 nits.
    static Lit litIn(const Signal& signal) {
        Lit lit;
        lit.count = countWhere(signal, {0, 0}, signal.pixels.size(),
                               [&](reference::Rgb nits, int x, int y) {
                                   if (nits.g > 990) lit.centre += glm::dvec2(x, y) + 0.5;
                                   return nits.g > 990;
                               });
        lit.centre /= lit.count;
        return lit;
    }
};

TEST_F(MeterPattern, SteppingGivesEveryPqCodeInEveryPixel) {
    Settings settings = graded("pattern=window window-size=100 window-nits=0 window-blue=0 hud=on");
    for (int code = 0; code <= 1023; ++code) {
        const Signal signal = drawBare(settings, {8, 8});
        for (const auto& pixel : signal.pixels.all())
            ASSERT_TRUE(isNear(glm::dvec3(pixel), {code, code, 0}, 0));
        settings = steppingLevel(settings, LevelStep::oneCode, 1).appliedTo(settings);
    }
    EXPECT_EQ(settings.windowNits, 10000);
}

TEST_F(MeterPattern, RoundNitsGetTheNearestCodeWithOrWithoutTheCaption) {
    Settings settings = graded("pattern=window window-nits=0");
    while (settings.windowNits < 10000) {
        settings = steppingLevel(settings, LevelStep::roundNits, 1).appliedTo(settings);
        const double code = std::round(1023 * reference::pq(settings.windowNits));
        EXPECT_EQ(drawBare(settings, {16, 16}).valueAt(8, 8).g, code) << settings.windowNits;
        EXPECT_EQ(drawIn(settings, {{16, 16}}).valueAt(8, 8).g, code) << settings.windowNits;
    }
}

TEST_F(MeterPattern, AWindowIsItsShareOfTheWholeAndCentredUnderThePanelAndCards) {
    for (const int percent : {1, 2, 5, 10, 25, 50}) {
        const Settings settings = graded("pattern=window window-size=" + std::to_string(percent));
        const Lit lit = litIn(drawIn(settings, {{1280, 720}, 368, 300}));
        EXPECT_NEAR(100.0 * lit.count / (1280 * 720), percent, percent * 0.01);
        EXPECT_EQ(lit.centre, glm::dvec2(640, 360));
    }
}

TEST_F(MeterPattern, EachHoldsItsColourAndItsBackgroundAndNothingElse) {
    const auto code = [](double nits) {
        return static_cast<int>(std::lround(1023 * reference::pq(nits)));
    };
    for (const std::string name : {"window", "checkerboard", "dot", "stars"}) {
        const Signal signal = drawBare(graded(
            "hud=on window-nits=400 window-red=0.5 window-green=0 background-nits=5 pattern=" +
            name));
        std::set<std::array<int, 3>> found;
        for (const auto& pixel : signal.pixels.all()) found.insert({pixel.r, pixel.g, pixel.b});
        const std::set<std::array<int, 3>> expected{{code(200), 0, code(400)},
                                                    {code(5), code(5), code(5)}};
        EXPECT_EQ(found, expected) << name;
    }
}

TEST_F(MeterPattern, TheCheckerboardIsFourByFourAndLitAtTheTopLeft) {
    const Signal signal = drawBare(graded("pattern=checkerboard"));
    EXPECT_EQ(countWhere(signal, {0, 0}, {640, 360},
                         [](reference::Rgb nits, int x, int y) {
                             return (nits.g > 0) != ((x / 160 + y / 90) % 2 == 0);
                         }),
              0);
}

TEST_F(MeterPattern, TheDotAndTheStarsMoveSmoothlyWithASteadyLight) {
    for (const std::string name : {"dot", "stars"}) {
        Settings settings = graded("pattern=" + name);
        const auto at = [&](float seconds) {
            settings.timeSeconds = seconds;
            return drawBare(settings);
        };
        const Signal start = at(0);
        const int count = litIn(start).count;
        EXPECT_GT(count, 150) << name;
        EXPECT_LT(count, 640 * 360 / 500) << name;
        EXPECT_TRUE(std::ranges::equal(at(kSceneLoopSeconds).pixels.all(), start.pixels.all()))
            << name;
        // The dot touches the edges at these times.
        for (const float seconds : {3.125f, 5.0f, 9.375f, 15.0f, 77.0f}) {
            const Signal later = at(seconds);
            EXPECT_FALSE(std::ranges::equal(later.pixels.all(), start.pixels.all())) << name;
            const Lit lit = litIn(later);
            EXPECT_EQ(lit.count, count) << name << seconds;
            EXPECT_LT(glm::distance(litIn(at(seconds + 1.0f / 60)).centre, lit.centre), 4) << name;
        }
    }
}

}  // namespace
}  // namespace hdrlab::test
