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
    const float margin = std::max((room.x - points(860)) / 2, form().isCompact() ? points(12) : 1);
    const Font size = form().isCompact() ? Font::large : Font::huge;
    ImGui::SetCursorPos({margin, std::max((room.y - points(230)) / 2, points(10))});
    ImGui::BeginChild("recap", {room.x - (form().isCompact() ? 1.0f : 2.0f) * margin, 0});
    paragraph("Recap", kAccentColor, Font::huge);
    for (const std::string& point : step.recap) {
        const FontScope font(size);
        ImGui::Dummy({0, points(8)});
        ImGui::Bullet();
        paragraph(withNumbers(point, model.frame.a), kTextColor, size);
    }
    ImGui::EndChild();
}

Area figureArea(const Viewport& viewport, const LessonStep& step) {
    if (form().isStacked && !step.hidesPicture()) return bandOf(viewport);
    const int left = viewport.left() + (step.hidesPicture() ? 0 : viewport.freeWidth());
    const int foot =
        form().isStacked ? viewport.size.y - viewport.sheetHeight : viewport.freeHeight();
    const glm::vec2 corner = inUnits({left, 0});
    return {corner, inUnits({viewport.size.x, foot}) - corner};
}

}  // namespace

void LessonView::makeRoom(Viewport& viewport, const LessonStep& step, const Settings& settings,
                          float scale) const {
    viewport.coveredBottom = std::min(captionHeight(scale), viewport.size.y * 2 / 3);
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
        const Area area = figureArea(viewport, step);
        // These are wider than a phone, so there they are swiped sideways.
        const bool isSwiped = form().isStacked &&
                              (step.figure == Figure::everydayNits ||
                               step.figure == Figure::pipeline || step.figure == Figure::sdrCurves);
        if (isSwiped)
            ImGui::SetNextWindowContentSize({std::max(points(640), area.size.x - points(24)), 0});
        beginArea("figure", area, isSwiped ? ImGuiWindowFlags_HorizontalScrollbar : 0);
        if (isSwiped) paragraph("Swipe sideways for the rest.", kAccentColor);
        figure(model, step);
        ImGui::End();
        model.controls.boxes["figure"] = {area.corner, area.corner + area.size};
    }
    if (!step.hidesPicture()) callouts(model, step);
    // On a phone the panel takes its place.
    if (!form().isStacked || !showsPanel) caption_.draw(model, page, showsPanel);
}

}  // namespace hdrlab::ui
