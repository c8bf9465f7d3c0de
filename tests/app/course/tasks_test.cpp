// The tasks, the final exercise, and the progress that is remembered.
#include <set>

#include "renderer/settings/mistakes.hpp"
#include "renderer/support/text.hpp"
#include "tests/app/course/classroom.hpp"

namespace hdrlab::test {
namespace {

class Tasks : public Classroom {
protected:
    // Whether the step's own sliders and buttons can do this.
    static bool offers(const LessonStep& step, const Override& change) {
        for (const auto& [row, options, isSlider] : step.controls) {
            if (row != change.row) continue;
            if (!isSlider)
                return std::ranges::count(options, change.value,
                                          &LessonStep::Control::Option::value) > 0;
            const float value = std::get<float>(change.value);
            return value >= std::get<float>(options.front().value) &&
                   value <= std::get<float>(options.back().value);
        }
        return false;
    }

    std::string progressFile() const { return folder / "hdrlab/progress.toml"; }
    ui::Progress progressAtNextStart() { return Session(LayeredSettings(), notices).progress(); }
};

TEST_F(Tasks, EachIsSolvedByItsControlsAndNotByANearMissOnAnyDisplay) {
    const auto answers = std::to_array<std::pair<const char*, const char*>>({
        {"peak-nits=1000", "peak-nits=1000 exposure=-1"},
        {"paper-white=300", "paper-white=300 peak-nits=1000"},
        {"paper-white=160 peak-nits=800", "paper-white=160"},
        {"peak-nits=537", "peak-nits=700"},
        {"gamut=p3", "gamut=rec2020"},
        {"tonemap=bt2390", "tonemap=reinhard"},
        {"exposure=0.8 contrast=1.3", "exposure=0.7 contrast=1.55"},
        {"input-transfer=gamma22", "input-transfer=gamma24"},
        {"ui-nits=203 ui-blend=srgb10", "ui-nits=203"},
        {"mode=pq", "mode=sdr10"},
        {"peak-nits=500", "peak-nits=600"},
        {"peak-nits=600 display-tonemap=clip", "peak-nits=600"},
        {"peak-nits=575", "peak-nits=500"},
        {"display-peak=600", "display-peak=700"},
    });
    for (const bool isHdr : {false, true}) {
        capabilities.display.hdr = isHdr;
        capabilities.display.peakNits.value = isHdr ? 350 : 1000;
        for (size_t lesson = 0; lesson < answers.size(); ++lesson) {
            const auto [right, wrong] = answers[lesson];
            const std::string name = fmt::format("{}:{}", lesson, lessons()[lesson]->steps.size());
            SCOPED_TRACE(name);
            const LessonStep& step = open(name);
            EXPECT_FALSE(isSolved());
            edit(wrong);
            EXPECT_FALSE(isSolved());
            open(name);
            for (const Override& change : Overrides::parse(right))
                EXPECT_TRUE(offers(step, change));
            edit(right);
            EXPECT_TRUE(isSolved());
            EXPECT_EQ(page().nextTitle, lessons()[lesson + 1]->title);
        }
    }
    EXPECT_EQ(progressAtNextStart().done.size(), answers.size());
}

TEST_F(Tasks, TheExerciseMakesEveryMistakeInTimeAndTakesOnlyItsName) {
    std::set<Mistake> made;
    const LessonStep& step = open("exercise:3");
    for (int round = 0; round < 500; ++round) {
        const Mistake last = settings.mistake;
        open("exercise:3");
        ASSERT_NE(settings.mistake, last);
        made.insert(settings.mistake);
    }
    EXPECT_EQ(made.size(), kMistakes.size() - 1);
    for (size_t guess = 0; guess < step.cases.size(); ++guess) {
        send(ui::Answer{guess});
        EXPECT_EQ(page().isSolved(),
                  step.cases[guess].settings.appliedTo({}).mistake == settings.mistake);
    }
    EXPECT_TRUE(progressAtNextStart().done.contains("exercise"));
}

TEST_F(Tasks, EachMistakeOfTheExerciseShowsInTheToolThatItsClueNames) {
    const std::vector<LessonStep::Case>& cases = open("exercise:3").cases;
    for (const LessonStep::Case& each : cases) {
        SCOPED_TRACE(each.answer);
        do {
            open("exercise:3");
        } while (&cases[page().hiddenCase] != &each);
        if (contains(each.clue, "magnifier")) edit("overlay=magnifier follow-x=0.5 follow-y=0.3");
        if (contains(each.clue, "CIE")) edit("scope=cie-xy");
        look();
        const Signal wrong = screen;
        edit("side=b");
        look();
        const glm::ivec2 end(size.x - 8, frame.viewport.freeHeight() * 6 / 7);
        EXPECT_GT(countWhere(screen, {8, 0}, end,
                             [&](auto, int x, int y) {
                                 return !isNear(screen.valueAt(x, y), wrong.valueAt(x, y), 16);
                             }),
                  500);
    }
}

TEST_F(Tasks, TheLessonGoesOnAfterACalibration) {
    open("10:3");
    send(ui::Present{true});
    send(ui::Calibrate());
    EXPECT_FALSE(session.lessonPage());
    EXPECT_TRUE(session.isPresenting());
    for (int turn = 0; turn < 3; ++turn) send(ui::TurnPage());
    EXPECT_EQ(page().place, findLesson("10:3"));
    EXPECT_EQ(settings.pattern, TestPattern::nearBlack);
}

using SavedPlace = Tasks;

TEST_F(SavedPlace, IsWherePresentingStartsUntilItIsForgotten) {
    open("3");
    send(ui::TurnPage{.backward = true});
    send(ui::LeaveGuide());
    EXPECT_EQ(progressAtNextStart().place, findLesson("scrgb:6"));
    send(ui::Present{true});
    EXPECT_EQ(page().place, findLesson("scrgb:6"));
    send(ui::ForgetProgress());
    EXPECT_FALSE(progressAtNextStart().place);
    send(ui::Undo());
    EXPECT_EQ(progressAtNextStart().place, findLesson("scrgb:6"));
}

TEST_F(SavedPlace, KeepsWhatAnotherWindowOrALaterReleaseWrote) {
    writeText(progressFile(),
              "version = 1\ndone = ['pq', 'later']\nlesson = 'pq'\nstep = 99\nscore = 7\n");
    EXPECT_EQ(progressAtNextStart().place, findLesson("pq"));
    open("1:6");
    edit("paper-white=300");
    ASSERT_TRUE(isSolved());
    EXPECT_EQ(progressAtNextStart().done, (std::set<std::string>{"later", "nits", "pq"}));
    EXPECT_CONTAINS(readText(progressFile()), "score = 7");
}

TEST_F(SavedPlace, ADamagedFileIsKeptAsideAndANewerOneIsLeftAloneWithOneWarning) {
    open("1");
    writeText(progressFile(), "done = [");
    send(ui::TurnPage());
    EXPECT_EQ(readText(progressFile() + ".damaged"), "done = [");
    EXPECT_EQ(progressAtNextStart().place, findLesson("1:2"));

    writeText(progressFile(), "version = 2\n");
    testing::internal::CaptureStderr();
    for (int turn = 0; turn < 3; ++turn) send(ui::TurnPage());
    EXPECT_EQ(splitLines(testing::internal::GetCapturedStderr()).size(), 1U);
    EXPECT_EQ(readText(progressFile()), "version = 2\n");
    EXPECT_EQ(session.progress().place, findLesson("1:5"));
}

}  // namespace
}  // namespace hdrlab::test
