#include "ui/lesson/lesson_view.hpp"

#include <algorithm>

#include "renderer/course/formulas.hpp"
#include "ui/lesson/callouts.hpp"
#include "ui/lesson/charts.hpp"
#include "ui/lesson/diagrams.hpp"
#include "ui/lesson/gamut_solid.hpp"
#include "ui/widgets/setting_row.hpp"
#include "ui/widgets/widgets.hpp"

namespace hdrlab::ui {
namespace {

void recap(const Model& model, const LessonStep& step) {
    const ImVec2 room = ImGui::GetContentRegionAvail();
    const float margin = std::max((room.x - points(860)) / 2, 1.0f);
    ImGui::SetCursorPos({margin, std::max((room.y - points(230)) / 2, points(10))});
    ImGui::BeginChild("recap", {room.x - 2 * margin, 0});
    paragraph("Recap", kAccentColor, Font::huge);
    for (const std::string& point : step.recap) {
        const FontScope font(Font::huge);
        ImGui::Dummy({0, points(8)});
        ImGui::Bullet();
        paragraph(withNumbers(point, model.frame.a), kTextColor, Font::huge);
    }
    ImGui::EndChild();
}

}  // namespace

void LessonView::makeRoom(Viewport& viewport, const LessonStep& step, const Settings& settings,
                          float scale) const {
    viewport.coveredBottom =
        std::min(static_cast<int>(caption_.heightPoints() * scale), viewport.size.y * 2 / 3);
    if (step.showsFigure(settings) && !step.hidesPicture())
        viewport.coveredRight = (viewport.size.x - viewport.left()) * 44 / 100;
}

void LessonView::figure(const Model& model, const LessonStep& step) {
    if (!step.figure) return recap(model, step);
    switch (*step.figure) {
    case Figure::scope: return scope_.drawLarge(model);
    case Figure::toneCurve: return toneCurveChart(model.frame);
    case Figure::everydayNits: return everydayNitsDiagram();
    case Figure::pipeline: return pipelineDiagram(model.frame.a);
    case Figure::pqCurve: return pqCurveChart(model.setup());
    case Figure::pqSteps: return pqStepsChart();
    case Figure::sdrCurves: return sdrCurvesChart(model.setup());
    case Figure::hlgCurve: return hlgCurveChart(model.settings);
    case Figure::gamutSolid: return gamutSolid(model.setup(), solidDegrees_);
    }
}

void LessonView::draw(const Model& model, const LessonPage& page, bool& showsPanel) {
    const LessonStep& step = page.step();
    const Viewport& viewport = model.frame.viewport;
    if (step.showsFigure(model.settings)) {
        const int left = viewport.left() + (step.hidesPicture() ? 0 : viewport.freeWidth());
        const glm::vec2 corner = inUnits({left, 0});
        const glm::vec2 end = inUnits({viewport.size.x, viewport.freeHeight()});
        beginArea("figure", corner, end - corner);
        figure(model, step);
        ImGui::End();
        model.controls.boxes["figure"] = {corner, end};
    }
    if (!step.hidesPicture()) callouts(model, step);
    caption_.draw(model, page, showsPanel);
}

}  // namespace hdrlab::ui
