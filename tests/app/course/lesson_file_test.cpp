// A lecturer's own lesson, as docs/teaching.md describes it.
#include "app/settings/lesson_file.hpp"

#include <regex>

#include "renderer/course/formulas.hpp"
#include "tests/app/course/classroom.hpp"

namespace hdrlab::test {
namespace {

using OwnLesson = Classroom;

TEST_F(OwnLesson, TheManualsExamplePlaysAndIsNotRecorded) {
    const std::string manual = readText(sourceFile("docs/teaching.md"));
    const size_t start = manual.find("```toml\n") + 8;
    writeText(folder / "week 1.toml", manual.substr(start, manual.find("```", start) - start));
    open(folder / "week 1.toml");
    look();
    EXPECT_TRUE(boxes.contains("mark: Paper: 203 nits"));
    EXPECT_TRUE(boxes.contains("exposure"));
    EXPECT_EQ(withNumbers(page().step().text, frame.a),
              "The paper is at 203 nits. Each stop doubles the light.");

    open(folder / "week 1.toml:2");
    EXPECT_FALSE(isSolved());
    edit("exposure=1");
    EXPECT_TRUE(isSolved());
    send(ui::TurnPage());
    EXPECT_FALSE(session.lessonPage()) << "no lesson follows it";
    EXPECT_FALSE(std::filesystem::exists(folder / "hdrlab/progress.toml"));
}

TEST_F(OwnLesson, PathsStartAtItsFolderOnBothSides) {
    writeExr(folder / "grey.exr", Grid<glm::vec3>({16, 9}, glm::vec3(0.18f)));
    writeText(folder / "dark.cube", "LUT_1D_SIZE 2\n0 0 0\n0 0 0\n");
    writeText(folder / "own.toml",
              asUtf16("title = 'Mine'\r\n[[step]]\r\ntext = '100% {{grey}} %s'\r\n"
                      "settings = 'image=grey.exr split=wipe versus=lut=dark.cube'\r\n"
                      "controls = 'lut: dark.cube=Dark'\r\n"));
    const LessonStep& step = open(folder / "own.toml");
    look();
    EXPECT_GT(colorAt(pointAt(0.4f, 0.3f)).g, 80);
    EXPECT_EQ(colorAt(pointAt(0.6f, 0.3f)).g, 0);
    EXPECT_EQ(std::get<std::string>(step.controls.at(0).options.at(0).value), folder / "dark.cube");
    EXPECT_EQ(withNumbers(step.text, frame.a), "100% {grey} %s");
}

TEST(LessonFile, AFaultGetsItsLineAndItsCause) {
    for (const auto& [line, cause] : std::to_array<std::pair<const char*, const char*>>({
             {"txet = 'a'", "the keys are settings, text"},
             {"try = 'a", "line 4"},
             {"try = ['a', 'b']", "try takes one value"},
             {"try = '{nitz 1}'", "nor one of paper-white"},
             {"try = '{nits one}'", "takes one number or three"},
             {"try = '{nits 1 2}'", "takes one number or three"},
             {"try = '{peak 3}'", "takes no numbers"},
             {"try = 'a {'", "has no }"},
             {"settings = 'exposur=1'", "exposure"},
             {"settings = 'exposure=99'", "exposure"},
             {"settings = 'image=absent.exr'", "absent.exr"},
             {"controls = 'exposure: 2, 1'", "the lower first"},
             {"controls = 'gamut: p4'", "p4"},
             {"controls = 'lut: absent.cube'", "absent.cube"},
             {"controls = 'lut'", "needs the values"},
             {"marks = 'moon'", "not one of sun, paper"},
             {"marks = 'UI-White'", "needs hud=on"},
             {"marks-show = 'codes'", "not one of nits, signal"},
             {"sides = ['a', 'b']", "needs split=wipe"},
             {"figure = 'scope'", "scope=waveform"},
             {"figure = 'pie'", "not one of scope"},
             {"goal = [{text = 'a', value = 'peak'}]", "a min or a max"},
             {"goal = [{text = 'a', value = 'peak', min = 2, max = 1}]", "min is above max"},
             {"goal = [{text = 'a'}]", "or settings is missing"},
             {"case = [{answer = 'a', clue = 'b', why = 'c'}]", "needs others"},
             {"[[step]]", "text is missing"},
         })) {
        const std::string text = fmt::format("title = 'T'\n[[step]]\ntext = 'a'\n{}\n", line);
        const std::string error = inputErrorOf([&] { parseLesson(text); });
        EXPECT_CONTAINS(error, "line 4");
        EXPECT_CONTAINS(error, cause);
    }
    EXPECT_CONTAINS(inputErrorOf([] { parseLesson("title = 'T'"); }), "at least one [[step]]");
    EXPECT_CONTAINS(inputErrorOf([] { parseLesson("version = 2"); }), "version");
}

TEST(LessonFile, TheProgramNamesTheFileAndTheLineBeforeItOpensAWindow) {
    const TempFolder folder;
    writeText(folder / "bad.toml",
              "title = 'T'\n\n[[step]]\ntext = 'a'\nmarks = [\n'sun',\n\"\\u001b[2J\"]\n");
    const Outcome outcome = runHdrlab({"--lesson", folder / "bad.toml"});
    EXPECT_EQ(outcome.status, 2);
    EXPECT_CONTAINS(outcome.err, "bad.toml, line 7");
    EXPECT_FALSE(contains(outcome.err, "\x1b"));
    EXPECT_CONTAINS(runHdrlab({"--lesson", "15"}).err, "neither a file nor one of overview, nits");
}

// The manual's table gives a value for each, with the settings of docs/pipeline.md's worked values.
TEST(LessonFile, EveryFormulaGivesWhatTheManualSays) {
    const Settings settings = plainSettings(Mode::pq);
    const Side side{settings, setUpPipeline(settings, Mode::pq, {}, {})};
    const std::string manual = readText(sourceFile("docs/teaching.md"));
    const std::regex row(R"(\n\| `(\{[^`]*\})` \| ([^ ]*) \|)");
    int count = 0;
    for (std::sregex_iterator found(manual.begin(), manual.end(), row), end; found != end;
         ++found) {
        EXPECT_EQ(withNumbers(found->str(1), side), found->str(2)) << found->str(1);
        ++count;
    }
    EXPECT_GE(count, 19);
}

}  // namespace
}  // namespace hdrlab::test
