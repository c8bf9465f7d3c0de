// What the UI shows of the course.
#pragma once

#include <algorithm>
#include <set>

#include "renderer/course/lesson.hpp"

namespace hdrlab::ui {

struct LessonPage {
    LessonPlace place;
    std::string nextTitle;  // On the last step, the lesson that follows, if any does.
    bool isPresenting = false;

    std::vector<bool> goalsMet;
    size_t hiddenCase = 0;
    std::optional<size_t> guess;

    const LessonStep& step() const { return place.step(); }
    bool isSolved() const {
        if (!step().cases.empty()) return guess == hiddenCase;
        return !goalsMet.empty() && std::ranges::count(goalsMet, false) == 0;
    }
    // The panel and the banner would give the answer away.
    bool hasSecret() const { return !step().cases.empty() && !isSolved(); }
};

struct Progress {
    std::optional<LessonPlace> place;  // Where the user last was.
    std::set<std::string> done;        // The names of the lessons whose task is solved.
};

}  // namespace hdrlab::ui
