// A lesson, as its file describes it. docs/teaching.md has the format.
#pragma once

#include <memory>

#include "renderer/course/marks.hpp"
#include "renderer/settings/table.hpp"

namespace hdrlab {

// The first two stand beside the picture, and the others take its place.
enum class Figure {
    scope,
    toneCurve,
    everydayNits,
    pipeline,
    pqCurve,
    pqSteps,
    sdrCurves,
    hlgCurve,
    gamutSolid
};
inline constexpr std::array<std::string_view, 9> kFigureNames{
    "scope",    "tone-curve", "everyday-nits", "pipeline",   "pq-curve",
    "pq-steps", "sdr-curves", "hlg-curve",     "gamut-solid"};

// Every text may have {formulas}: see withNumbers().
struct LessonStep {
    struct Control {
        struct Option {
            SettingValue value;
            std::string label;
        };
        const Setting* row;           // Null for the button that starts the calibration.
        std::vector<Option> options;  // A button for each, or a slider's two ends.
        bool isSlider = false;
    };

    // It is met while these settings hold, and the formula, if there is one, is in the range.
    struct Goal {
        std::string text;
        Overrides settings;
        std::string formula;
        float min = 0;
        float max = 0;
    };

    // One of a step's cases is picked at random, and the student must say which.
    struct Case {
        Overrides settings;
        std::string answer;
        std::string clue;  // How to recognise it.
        std::string why;
    };

    Overrides settings;
    std::string text;
    std::string action;  // What to do with the controls.
    std::vector<Control> controls;
    std::vector<const Mark*> marks;
    bool marksShowSignal = false;
    std::vector<std::string> sides;  // Names for the two sides of a wipe, or none.
    std::optional<Figure> figure;
    std::vector<std::string> recap;  // Shown in place of the picture.

    std::vector<Goal> goals;
    std::string solution;  // Shown once they are all met.
    std::vector<Case> cases;

    bool isTask() const { return !goals.empty() || !cases.empty(); }
    bool hidesPicture() const { return !recap.empty() || figure > Figure::toneCurve; }
    // The cards have no room while it has one. A control may turn its scope off.
    bool showsFigure(const Settings& now) const {
        return figure == Figure::scope ? now.scope > Scope::numbers : figure || !recap.empty();
    }
};

struct Lesson {
    std::optional<size_t> number;  // Its place in the course. A lecturer's own has none.
    std::string name;
    std::string title;
    std::vector<LessonStep> steps;

    // "3. PQ: why 10 bits are enough"
    std::string heading() const;
};

struct LessonPlace {
    std::shared_ptr<const Lesson> lesson;
    size_t index = 0;

    const LessonStep& step() const { return lesson->steps[index]; }
    bool isLast() const { return index + 1 == lesson->steps.size(); }
    bool operator==(const LessonPlace&) const = default;
};

// Every step starts from the defaults, in PQ and standing still, and keeps the other preferences.
// An SDR display simulates it.
Overrides layerOfStep(const LessonStep& step, bool displayIsHdr);

bool isMet(const LessonStep::Goal& goal, const Side& side);

}  // namespace hdrlab
