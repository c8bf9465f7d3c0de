// What particular steps say, checked on the screen's own pixels.
#include "renderer/course/visible_step.hpp"
#include "tests/app/course/classroom.hpp"
#include "ui/widgets/widgets.hpp"

namespace hdrlab::test {
namespace {

class Claims : public Classroom {
protected:
    // The screen's code at each mark.
    std::vector<float> codes(const std::string& step, const std::string& changes = "") {
        open(step);
        edit(changes);
        look();
        std::vector<float> all;
        for (const ui::Readings::MarkedLight& light : marks())
            all.push_back(colorAt(light.place.spot.centre, 0).g);
        return all;
    }

    // Down the magnifier, how often the screen gets brighter and darker by a plain step.
    glm::ivec2 edgesAt(float across) const {
        glm::ivec2 edges(0);
        const int x = pointAt(across, 0).x;
        for (int y = pointAt(0, 0.22f).y; y < pointAt(0, 0.78f).y; ++y) {
            const float step = screen.valueAt(x, y + 1).g - screen.valueAt(x, y).g;
            edges += glm::ivec2(step > 8, step < -8);
        }
        return edges;
    }

    // The middle of the figure's pixels of a curve's colour in one column, or NaN.
    float curveAt(float across, ImU32 color) const {
        const glm::vec3 wanted(color & 255U, (color >> 8U) & 255U, (color >> 16U) & 255U);
        const int x = pointAt(across, 0).x;
        glm::vec2 sum(0);
        for (int y = 0; y < frame.viewport.freeHeight(); ++y) {
            if (isNear(screen.valueAt(x, y), wanted, 30)) sum += glm::vec2(y, 1);
        }
        return sum.x / sum.y;
    }
};

double codeOfNits(double nits, double whiteNits = 1000) {
    return 255 * reference::srgb(nits / whiteNits);
}

TEST_F(Claims, PaperWhiteMovesThePaperAndThePeakMovesTheSun) {
    for (const char* quality : {"draft", "high"}) {
        edit(fmt::format("quality={}", quality));
        for (const auto& [step, changes, sun, paper] :
             {std::tuple{"1:1", "paper-white=100", 1000, 100},
              {"1:2", "peak-nits=400", 400, 203},
              {"1:4", "", 203, 203}}) {
            const std::vector<float> seen = codes(step, changes);
            EXPECT_NEAR(seen.at(0), codeOfNits(sun), 2) << step << quality;
            EXPECT_NEAR(seen.at(1), codeOfNits(paper), 2) << step << quality;
            EXPECT_TRUE(boxes.contains(fmt::format("mark: Sun: {} nits", sun))) << step << quality;
            EXPECT_TRUE(boxes.contains(fmt::format("mark: Paper: {} nits", paper)))
                << step << quality;
        }
    }
}

TEST_F(Claims, AMarkGoesWhenSomethingMayStandInFrontOfItsProp) {
    EXPECT_EQ(codes("1:1", "camera-yaw=2").size(), 2U);
    EXPECT_EQ(codes("1:1", "camera-yaw=12").size(), 0U);
}

// The worked values of docs/pipeline.md.
TEST_F(Claims, TheLabelsGiveTheSignal) {
    for (const auto& [step, label] : {std::pair{"2:2", "Sun: 1000 nits\nstored as 12.5"},
                                      {"2:3", "Green: stored as -1.49, 2.87, -0.26"},
                                      {"3:1", "Paper: 203 nits\ncode 594"}}) {
        codes(step);
        EXPECT_TRUE(boxes.contains(std::string("mark: ") + label)) << label;
    }
}

TEST_F(Claims, EightBitsMakeWideBandsAndDitherMakesGrain) {
    size = {1280, 720};
    uiScale = 1;
    codes("3:3");
    const glm::ivec2 eightBits = edgesAt(0.47f);
    const glm::ivec2 tenBits = edgesAt(0.53f);
    EXPECT_GE(eightBits.x, 3);
    EXPECT_GE(tenBits.x, 3 * eightBits.x);
    EXPECT_EQ(eightBits.y + tenBits.y, 0) << "the sky only gets brighter toward the sun";
    codes("3:5");
    EXPECT_GE(edgesAt(0.47f).y, 3);
    EXPECT_EQ(edgesAt(0.53f).y, 0);
}

TEST_F(Claims, ThePlotsHaveTheirCurvesInTheRightOrder) {
    size = {1280, 720};
    uiScale = 1;
    constexpr float kApart = 30;                       // Pixels. Y is downward.
    constexpr const char* kTrueColors = "view=fixed";  // The fitted view dims the UI too.
    codes("3:2", kTrueColors);
    EXPECT_LT(curveAt(0.35f, ui::kSideBColor) + kApart, curveAt(0.35f, ui::kAccentColor));
    codes("3:4", kTrueColors);
    EXPECT_LT(curveAt(0.38f, ui::kSideBColor) + kApart, curveAt(0.38f, ui::kCautionColor));
    EXPECT_LT(curveAt(0.6f, ui::kCautionColor) + kApart, curveAt(0.6f, ui::kAccentColor));
    EXPECT_LT(curveAt(0.6f, ui::kAccentColor) + kApart, curveAt(0.6f, ui::kGoodColor));
    codes("7:2", kTrueColors);
    EXPECT_LT(curveAt(0.7f, ui::kAccentColor) + kApart, curveAt(0.7f, ui::kSideBColor));
    codes("13:1", "display-peak=400");
    const glm::vec2 dim(curveAt(0.95f, ui::kCautionColor), curveAt(0.95f, ui::kAccentColor));
    codes("13:1", "display-peak=2000");
    EXPECT_LT(curveAt(0.95f, ui::kCautionColor) + kApart, dim.x) << "HLG moves";
    EXPECT_EQ(curveAt(0.95f, ui::kAccentColor), dim.y) << "and PQ does not";
}

// Miller, Nezamabadi and Daly (2013) made 12-bit PQ to stay at 0.9 times this threshold.
TEST(VisibleStep, IsJustAboveAStepOfTwelveBitPq) {
    for (const float nits : {0.01f, 0.1f, 1.0f, 100.0f, 5000.0f}) {
        const double step = reference::nitsOfPq(reference::pq(nits) + 1 / 4095.0) / nits - 1;
        EXPECT_NEAR(step / visibleStepAt(nits), 0.9, 0.1) << nits;
    }
}

TEST_F(Claims, TheLeftSideIsDarkerOrBrighterAsTheTextSays) {
    for (const auto& [step, isDarker] : {std::pair{"8:2", false},
                                         {"8:3", true},
                                         {"8:4", false},
                                         {"9:3", true},
                                         {"9:4", true},
                                         {"10:2", true},
                                         {"11:2", true},
                                         {"11:4", true},
                                         {"12:2", false},
                                         {"12:4", true},
                                         {"13:2", true}}) {
        const std::vector<float> seen = codes(step);
        EXPECT_GT((seen.at(1) - seen.at(0)) * (isDarker ? 1 : -1), 30) << step;
    }
    for (const auto& [step, isDarker] : {std::pair{"0:1", false},
                                         {"5:2", true},
                                         {"7:1", true},
                                         {"7:3", false},
                                         {"11:1", true},
                                         {"13:3", true}}) {
        codes(step);
        const float left = colorAt(pointAt(0.485f, 0.36f)).g;
        EXPECT_GT((colorAt(pointAt(0.515f, 0.36f)).g - left) * (isDarker ? 1 : -1), 12) << step;
    }
}

TEST_F(Claims, HalfWhiteIsOverBlackAndTheUiIgnoresTheExposure) {
    codes("8:3");
    EXPECT_EQ(colorAt(pointAt(0.3f, 0.34f)), glm::vec3(0));
    const float white = codes("8:1", "exposure=-4").at(0);
    EXPECT_NEAR(codes("8:1", "exposure=1").at(0), white, 1);
    const std::vector<float> dim = codes("8:2", "ui-nits=80");
    EXPECT_EQ(dim.at(0), 255);
    EXPECT_NEAR(dim.at(1), codeOfNits(80), 2);
}

TEST_F(Claims, TheDisplayDimsAsThePatchGrows) {
    for (const auto& [percent, nits] : {std::pair{10, 1000}, {50, 400}, {100, 200}}) {
        const std::vector<float> seen = codes("10:2", fmt::format("window-size={}", percent));
        EXPECT_NEAR(seen.at(0), codeOfNits(nits), 2) << percent;
        EXPECT_EQ(seen.at(1), 255);
    }
}

TEST_F(Claims, TheDiamondsVanishFromTheDisplaysPeakUnlessItRollsOff) {
    const auto diamonds = [&](const char* step, const char* changes) {
        codes(step, changes);
        int count = 0;
        for (const float y : {0.28f, 0.57f, 0.86f}) {
            for (const float x : {0.124f, 0.312f, 0.5f, 0.688f, 0.876f})
                count += colorAt(pointAt(x, y - 0.02f)).g < 248 ? 1 : 0;
        }
        return count;
    };
    EXPECT_EQ(diamonds("10:1", ""), 4) << "200 to 500";
    EXPECT_EQ(diamonds("10:1", "display-peak=1000"), 8);
    EXPECT_EQ(diamonds("10:5", ""), 3) << "the task's answer is 500";
    EXPECT_GE(diamonds("11:3", "display-tonemap=roll-off"), 10);
}

TEST_F(Claims, OnlyTheHighlightsFollowThePeakOnTheLeft) {
    const std::vector<float> dim = codes("11:4", "peak-nits=450");
    const std::vector<float> bright = codes("11:4", "peak-nits=1000");
    EXPECT_GT(bright.at(1) - dim.at(1), 50);
    EXPECT_LT(std::abs(bright.at(0) - dim.at(0)), 8);
}

}  // namespace
}  // namespace hdrlab::test
