// The course in a real window: a student's pointer, and a lecturer's clicker.
#include "tests/support/desktop.hpp"
#include "tests/support/gpu.hpp"

namespace hdrlab::test {
namespace {

class CourseWindow : public testing::Test {
protected:
    void SetUp() override {
        SKIP_WITHOUT_X();
        server.emplace(24, glm::ivec2(960, 540));
    }
    XWindow open(const Words& flags) {
        return {*server, Words{"--quality", "draft"} + flags, {"XDG_CONFIG_HOME=" + config.path()}};
    }
    static std::string placeOf(XWindow& window) {
        const Json& lesson = window.settle()["lesson"];
        return lesson["name"].get<std::string>() + ":" + lesson["step"].dump();
    }

    TempFolder config;
    std::optional<XServer> server;
};

TEST_F(CourseWindow, AClickerAndTheArrowsTurnThePagesEvenAfterASliderIsUsed) {
    server->startWindowManager();
    XWindow window = open({"--lesson", "hlg:4", "--present"});
    window.waitForValue("/picture/2", 960);
    for (const auto& [key, place] :
         {std::pair{"Next", "hlg:5"}, {"Prior", "hlg:4"}, {"Down", "hlg:5"}}) {
        window.tap(key);
        EXPECT_EQ(placeOf(window), place) << key;
    }
    window.use("display-peak", 0.9f);
    window.tap("Left");
    EXPECT_EQ(placeOf(window), "hlg:4");
    window.tap("Right");
    EXPECT_EQ(placeOf(window), "hlg:5");
    EXPECT_FALSE(window.latest()["controls"].contains("leave"));

    window.tap("Escape");
    window.waitForValue("/lesson/presenting", false);
    window.waitFor("a window again", [](const Json& frame) { return frame["picture"][2] < 960; });
    EXPECT_TRUE(window.settle()["controls"].contains("leave"));
    window.tap("F5");
    window.waitForValue("/picture/2", 960);
}

TEST_F(CourseWindow, ASolvedTaskIsTickedAtTheNextStart) {
    {
        XWindow window = open({"--lesson", "hlg:5", "--size", "960x540"});
        EXPECT_EQ(window.settle()["lesson"]["solved"], false);
        window.use("display-peak", 0.26f);
        window.waitForValue("/lesson/solved", true);
        window.use("back");
    }
    XWindow window = open({"--pattern", "nits", "--size", "960x540", "--ui-scale", "0.6"});
    window.tap("l");
    EXPECT_TRUE(window.settle()["controls"].contains("done: hlg"));
    EXPECT_FALSE(window.latest()["controls"].contains("done: pq"));
    window.use("Continue");
    EXPECT_EQ(placeOf(window), "hlg:4");
    window.use("leave");
    EXPECT_EQ(window.settle()["settings"]["pattern"], "nits");
    EXPECT_TRUE(window.latest()["controls"].contains("invitation")) << "the panel is back";
}

// Its answer is PQ, which is the mode of the step after it.
TEST_F(CourseWindow, GoingBackIntoATaskDoesNotSolveIt) {
    XWindow window = open({"--lesson", "10", "--size", "640x400"});
    window.use("back");
    EXPECT_EQ(placeOf(window), "backbuffer:6");
    EXPECT_CONTAINS(readText(config / "hdrlab/progress.toml"), "done = []");
}

TEST_F(CourseWindow, AScreenshotHasTheLessonsFigure) {
    runTool(hdrlabCommand(
                {"--lesson", "7:2", "--size", "960x540", "--screenshot", config / "shot.png"}),
            server->environment());
    const glm::vec3 well = readImage(config / "shot.png").pixels.at(400, 30);
    EXPECT_LT(glsl::maxChannel(well), 2) << "nits; the sky is behind it";
}

TEST_F(CourseWindow, TheGamutSolidTurnsUnderThePointer) {
    XWindow window = open({"--lesson", "4:4", "--size", "960x540"});
    window.settle();
    // Positive if its green side is left of its red one.
    const auto greenLead = [&] {
        const Grid<glm::ivec3> screen = server->grab();
        int lead = 0;
        for (int x = 0; x < 960; ++x) {
            const glm::ivec3 color = screen.at(x, 250);
            lead += (color.g - color.r) * (x < 480 ? 1 : -1);
        }
        return lead;
    };
    EXPECT_TRUE(waitUntil([&] { return greenLead() > 3000; }));
    window.drag({200, 200}, {650, 200});
    EXPECT_TRUE(waitUntil([&] { return greenLead() < -3000; }));
}

TEST_F(CourseWindow, AClickerGoesThroughALessonsCalibration) {
    XWindow window = open({"--lesson", "10:3", "--present", "--size", "640x360"});
    window.use("calibrate");
    EXPECT_FALSE(window.settle().contains("lesson"));
    for (int page = 0; page < 4; ++page) window.tap("Next");
    EXPECT_EQ(placeOf(window), "calibration:4");
}

TEST_F(CourseWindow, TheExerciseKeepsThePanelAwayAndEscClosesOnlyItsMenu) {
    XWindow window = open({"--lesson", "exercise:3", "--size", "640x360"});
    window.tap("h");
    window.tap("l");
    EXPECT_FALSE(window.settle()["controls"].contains("invitation"));
    window.tap("F5");
    window.use("Your answer");
    window.settle();
    window.tap("Escape");
    EXPECT_EQ(window.settle()["lesson"]["presenting"], true);
    window.tap("Escape");
    window.waitForValue("/lesson/presenting", false);
}

}  // namespace
}  // namespace hdrlab::test
