#include "renderer/course/lesson.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "renderer/course/formulas.hpp"

namespace hdrlab {
namespace {

// Whether the step is about the simulated display, or only uses it to stand in for a real one.
bool isAboutSimulation(const LessonStep& step) {
    const auto isDisplays = [](const Setting* row) { return row->name.starts_with("display-"); };
    const auto isAboutIt = [&](const LessonStep::Control& control) {
        return control.row != nullptr && (isDisplays(control.row) || control.row->name == "view");
    };
    const Settings start = step.settings.appliedTo({});
    return std::ranges::any_of(step.settings + start.versus, isDisplays, &Override::row) ||
           std::ranges::any_of(step.controls, isAboutIt) || start.view == View::raw;
}

}  // namespace

std::string Lesson::heading() const {
    return number ? fmt::format("{}. {}", *number, title) : title;
}

Overrides layerOfStep(const LessonStep& step, bool displayIsHdr) {
    const bool isSimulated = !displayIsHdr || isAboutSimulation(step);
    Overrides layer = defaultsOf(kPictureGroups) + Overrides{{&Settings::mode, Mode::pq},
                                                             {&Settings::animate, false},
                                                             {&Settings::view, View::fitted}};
    // A class must see the same numbers, and a task must have an answer on any display.
    if (isSimulated || step.isTask()) {
        layer = layer + Overrides{{&Settings::peakNits, kDefaultPeakNits},
                                  {&Settings::paperWhiteNits, kReferenceWhiteNits},
                                  {&Settings::gamma, 1.0f}};
    }
    layer = layer + step.settings;
    if (!isSimulated) layer.set({&Settings::view, std::nullopt});
    return layer;
}

bool isMet(const LessonStep::Goal& goal, const Side& side) {
    if (goal.settings.appliedTo(side.settings) != side.settings) return false;
    if (goal.formula.empty()) return true;
    const float value = valueOfFormula(goal.formula, side);
    return value >= goal.min && value <= goal.max;
}

}  // namespace hdrlab
