// What every step of the course must do on the screen.
#include <regex>

#include "renderer/course/formulas.hpp"
#include "renderer/support/text.hpp"
#include "tests/app/course/classroom.hpp"

namespace hdrlab::test {
namespace {

class Steps : public Classroom, public testing::WithParamInterface<size_t> {
protected:
    // The percentage of the picture that plainly differs. A label's new number does not count.
    double percentChanged(const std::string& first, const std::string& second) {
        std::vector<Box> labels;
        const auto lookAt = [&](const std::string& changes) {
            edit(changes);
            look();
            for (const auto& [name, box] : boxes) {
                if (name.starts_with("mark: ")) labels.push_back(box);
            }
            return screen;
        };
        const Signal before = lookAt(first);
        const Signal after = lookAt(second);
        // The sides' names and the wipe's handle are below this.
        const glm::ivec2 end(size.x, frame.viewport.freeHeight() * 6 / 7);
        const int count =
            countWhere(after, {8, 0}, end - glm::ivec2(8, 0), [&](auto, int x, int y) {
                const glm::vec2 point(x, y);
                return glsl::maxChannel(glm::abs(after.valueAt(x, y) - before.valueAt(x, y))) >
                           12 &&
                       std::ranges::none_of(labels, [&](Box box) { return holds(box, point); });
            });
        return 100.0 * count / (end.x * end.y);
    }

    static bool holds(Box box, glm::vec2 point) {
        return point.x >= box.x && point.y >= box.y && point.x <= box.z && point.y <= box.w;
    }

    void expectMarksOnTheirSubjects(const LessonStep& step) {
        EXPECT_GE(marks().size(), step.marks.size());
        for (const ui::Readings::MarkedLight& light : marks()) {
            const Spot spot = light.place.spot;
            // No edge, arrow or label is where the light is read.
            EXPECT_TRUE(isNear(colorAt(spot.centre, 0), colorAt(spot.centre, 1), 3))
                << light.place.mark->name;
            for (const auto& [name, box] : boxes)
                EXPECT_FALSE(name.starts_with("mark: ") && holds(box, spot.centre)) << name;
        }
    }

    Words steps() const {
        Words names = allSteps();
        const std::string prefix = fmt::format("{}:", GetParam());
        std::erase_if(names, [&](const std::string& name) { return !name.starts_with(prefix); });
        return names;
    }
};

// The sun's disc is a little more than this.
constexpr double kLeastPercent = 0.15;

TEST_P(Steps, HaveTheirMarksInViewAndEveryWipeAndControlChangesThePicture) {
    for (const std::string& name : steps()) {
        SCOPED_TRACE(name);
        const LessonStep& step = open(name);
        if (!step.recap.empty()) continue;
        look();
        expectMarksOnTheirSubjects(step);
        EXPECT_EQ(boxes.contains("figure"), step.figure.has_value());
        EXPECT_FALSE(std::regex_search(withNumbers(step.text, frame.a),
                                       std::regex(R"([{}]|\b(nan|inf|auto)\b)")));
        if (step.isTask()) continue;

        if (settings.split == Split::wipe) {
            const double percent = percentChanged("wipe=0", "wipe=1");
            const bool saysTheyAreAlike = name == "9:1";
            EXPECT_TRUE(saysTheyAreAlike ? percent < 0.01 : percent > kLeastPercent) << percent;
        }
        for (const LessonStep::Control& control : step.controls) {
            if (control.row == nullptr) continue;
            const auto pick = [&](const LessonStep::Control::Option& option) {
                return Overrides{{*control.row, option.value}}.text();
            };
            open(name);
            if (control.row->whyUnused != nullptr) {
                EXPECT_EQ(control.row->whyUnused(settings, plan().a.setup), nullptr)
                    << control.row->name;
            }
            // Only a figure's lines, or its numbers, move.
            EXPECT_GT(percentChanged(pick(control.options.front()), pick(control.options.back())),
                      step.hidesPicture() ? 0.1 : kLeastPercent)
                << control.row->name;
        }
    }
}

INSTANTIATE_TEST_SUITE_P(Lesson, Steps, testing::Range(size_t{0}, size_t{15}));

using Course = Classroom;

TEST_F(Course, EveryCaptionHasItsControlsAndLeavesThePictureMostOfTheScreen) {
    size = {1280, 720};
    for (const bool presents : {false, true}) {
        uiScale = presents ? 4 / 3.0f : 1;
        send(ui::Present{presents});
        for (const std::string& name : allSteps()) {
            const LessonStep& step = open(name);
            layOut();
            // scripts/update-docs cuts the guide's pictures off at 574.
            EXPECT_GE(frame.viewport.freeHeight(), presents ? 480 : (step.isTask() ? 540 : 574))
                << name;
            EXPECT_EQ(boxes.contains("next"), !presents) << name;
            EXPECT_FALSE(boxes.contains("invitation")) << name << " shows the panel";
            for (const LessonStep::Control& control : step.controls)
                EXPECT_TRUE(
                    boxes.contains(control.row ? std::string(control.row->name) : "calibrate"))
                    << name;
        }
    }
}

TEST_F(Course, AnHdrDisplayShowsRealLightUnlessTheStepIsAboutASimulatedOne) {
    capabilities.display = {.peakNits = {650, Origin::edid}, .hdr = true};
    for (const Mode mode : kModes) capabilities[mode].native = true;
    open("1:2");
    EXPECT_EQ(plan().a.setup.displayPeakNits, 650);
    EXPECT_TRUE(choice.support.native);
    capabilities.display.referenceWhiteNits.value = 100;
    open("1:4");
    EXPECT_EQ(plan().a.setup.displayPeakNits, plan().a.setup.paperWhiteNits);
    for (const char* name : {"0:3", "10:2"}) {
        open(name);
        EXPECT_EQ(plan().a.setup.displayPeakNits, 1000) << name;
        EXPECT_FALSE(choice.support.native) << name;
    }
}

TEST(CourseText, TheReleasedLessonsKeepTheirNumbersNamesAndSteps) {
    int number = 0;
    for (const char* last :
         {"nits:4", "scrgb:4", "pq:4", "gamuts:4", "tone-mapping:5", "grading:4", "sdr-content:3",
          "ui:4", "backbuffer:4", "calibration:3", "display-tone-mapping:4", "sdr-in-hdr:4"})
        EXPECT_EQ(findLesson(last).lesson, findLesson(std::to_string(++number)).lesson) << last;
    EXPECT_EQ(lessons().size(), 15U) << "Steps goes through this many";
}

TEST(CourseText, EveryLessonEndsWithARecapAndATaskAndNamesNoShareOfThePicture) {
    for (const auto& lesson : lessons()) {
        const std::vector<LessonStep>& steps = lesson->steps;
        EXPECT_TRUE(steps.back().isTask()) << lesson->name;
        EXPECT_FALSE(steps[steps.size() - 2].recap.empty()) << lesson->name;
        for (const LessonStep& step : steps) {
            for (const char* share : {"wipe", "follow-x", "follow-y", "pan-x", "pan-y"})
                EXPECT_EQ(step.settings.find(rowNamed(share)), nullptr) << step.text;
        }
    }
}

// Any other number must be a name, a definition, or an input to a {formula} in the same step.
TEST(CourseText, AStepExplainsWithNoNumberThatThePipelineDidNotGive) {
    const std::regex allowed(
        R"(\{[^}]*\}|BT\.2390|BT\.2446|HDR10|Rec\.709|Rec\.2020|P3|4K|RGB10_A2|\b(8|10|32|64)(-bit| bits))"
        R"(|\b(18|50|75|100)%|\b2\.2|10,000|\b[01](\.0)?\b(?!\.\d))");
    const std::regex number(R"(\d+(\.\d+)?)");
    for (const std::string& name : allSteps()) {
        const LessonStep step = findLesson(name).step();
        const std::string prose = step.isTask() ? "" : std::regex_replace(step.text, allowed, "");
        for (std::sregex_iterator found(prose.begin(), prose.end(), number), end; found != end;
             ++found) {
            EXPECT_TRUE(
                std::regex_search(step.text, std::regex(R"(\{[^}]* )" + found->str() + "[ }]")))
                << found->str() << " in " << name;
        }
    }
}

TEST(CourseText, AnAbbreviationIsSpelledOutInTheStepThatFirstUsesIt) {
    for (const auto& [term, meaning] : {std::pair{"SDR", "standard dynamic range"},
                                        {"HDR", "high dynamic range"},
                                        {"EOTF", "electro-optical transfer function"},
                                        {"OETF", "opto-electronic transfer function"},
                                        {"PQ", "perceptual quantiser"},
                                        {"HLG", "hybrid log-gamma"},
                                        {"LUT", "look-up table"},
                                        {"UI", "user interface"},
                                        {"HGiG", "HDR Gaming Interest Group"}}) {
        std::string first;
        for (const std::string& name : allSteps()) {
            const std::string& text = findLesson(name).step().text;
            if (first.empty() && contains(text, term)) first = text;
        }
        EXPECT_CONTAINS(first, meaning);
    }
}

TEST(CourseText, TheHandoutHasAPictureForEveryParagraphThatSpeaksOfASide) {
    const std::string guide = readText(sourceFile("docs/guide.md"));
    const std::regex picture(R"(!\[[^\]]*\]\(([^)]*)\))");
    std::string previous;
    int count = 0;
    for (const std::string_view view : splitLines(guide)) {
        const std::string line(view);
        std::smatch found;
        if (std::regex_match(line, found, picture)) {
            EXPECT_TRUE(std::filesystem::exists(sourceFile("docs/" + found.str(1)))) << line;
        } else if (std::regex_search(line, std::regex("[Tt]he (left|right)\\b"))) {
            ++count;
            EXPECT_TRUE(std::regex_match(previous, picture)) << line;
        }
        if (!line.empty()) previous = line;
    }
    EXPECT_GT(count, 10);
}

}  // namespace
}  // namespace hdrlab::test
