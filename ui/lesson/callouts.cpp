#include "ui/lesson/callouts.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>
#include <glm/common.hpp>
#include <glm/geometric.hpp>

#include "renderer/course/formulas.hpp"
#include "ui/widgets/widgets.hpp"

namespace hdrlab::ui {
namespace {

// Half floats would make 99.9 of 100.
std::string nitsOf(glm::vec3 rec2020) {
    const float luminance = glm::dot(luminanceWeights(kRec2020), rec2020);
    return threeFigures(luminance < 10 ? luminance : std::round(luminance));
}

std::string labelOf(const Readings::MarkedLight& light, Mode mode, bool showsSignal) {
    const std::string_view name = light.place.mark->label;
    const std::string sent = nitsOf(light.sent);
    if (!showsSignal || !infoOf(mode).hdr) {
        const std::string shown = nitsOf(light.shown);
        return fmt::format("{}: {} nits{}", name, shown,
                           shown == sent ? "" : "\ninstead of " + sent);
    }
    const char* kind = mode == Mode::pq ? "code" : "stored as";
    glm::vec3 signal = mode == Mode::pq
                           ? glm::round(1023.0f * glsl::pqFromNits(light.sent))
                           : conversion(kRec709, kRec2020) * light.sent / glsl::kScrgbNits;
    const float top = glsl::maxChannel(signal);
    const bool isGrey = top + glsl::maxChannel(-signal) <= 0.004f * top;
    if (isGrey) return fmt::format("{}: {} nits\n{} {}", name, sent, kind, threeFigures(signal.g));
    signal = glm::round(signal * 100.0f) / 100.0f;
    return fmt::format("{}: {} {}, {}, {}", name, kind, threeFigures(signal.r),
                       threeFigures(signal.g), threeFigures(signal.b));
}

// It is dark at its edges, to show on any picture.
void arrow(glm::vec2 tip, glm::vec2 way, float length) {
    ImDrawList& draw = *ImGui::GetBackgroundDrawList();
    const auto at = [&](float along, float across) {
        const glm::vec2 point = tip + way * along + glm::vec2(way.y, -way.x) * across;
        return ImVec2(point.x, point.y);
    };
    draw.AddLine(at(points(8), 0), at(length, 0), kWellColor, points(6));
    draw.AddTriangle(at(0, 0), at(points(14), -points(7)), at(points(14), points(7)), kWellColor,
                     points(3));
    draw.AddLine(at(points(8), 0), at(length, 0), kTextColor, points(3));
    draw.AddTriangleFilled(at(0, 0), at(points(14), -points(7)), at(points(14), points(7)),
                           kTextColor);
}

}  // namespace

void callouts(const Model& model, const LessonStep& step) {
    const FontScope font(form().isCompact() ? Font::strong : Font::title);
    const PictureArea free = sceneAreaOf(model.frame.viewport);
    for (const Readings::MarkedLight& light : model.readings.marks) {
        auto [mark, spot, way] = light.place;
        // A phone has no room for two labels that face each other.
        if (form().isStacked && way.y == 0) way = {0, -way.x};
        std::string label =
            labelOf(light, sideAt(model.frame, static_cast<int>(spot.centre.x)).setup.mode,
                    step.marksShowSignal);
        if (form().isStacked) label = wrapped(label, ImGui::GetIO().DisplaySize.x * 0.4f);
        // The arrow stops short of the thing, so that all of it stays in view.
        const glm::vec2 tip = inUnits(spot.centre + way * spot.radius * 1.2f) + way * points(3);
        const float length = points(form().isCompact() ? 22 : 44);
        arrow(tip, way, length);

        const ImVec2 text = ImGui::CalcTextSize(label.c_str());
        const glm::vec2 size = glm::vec2(text.x, text.y) + points(20);
        const glm::vec2 anchor = 0.5f - 0.5f * way / std::max(std::abs(way.x), std::abs(way.y));
        const glm::vec2 least = inUnits(free.corner) + size * anchor;
        const glm::vec2 most = inUnits(free.corner + free.extent) - size * (1.0f - anchor);
        const glm::vec2 end = tip + way * (length - points(3));
        model.controls.boxes["mark: " + label] =
            tag(label, glm::min(glm::max(end, least), most), anchor);
    }
}

}  // namespace hdrlab::ui
