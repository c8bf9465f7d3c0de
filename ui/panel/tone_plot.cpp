#include "ui/panel/tone_plot.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "ui/widgets/widgets.hpp"

namespace hdrlab::ui {
namespace {

// Both axes are logarithmic, in nits.
constexpr float kLowNits = 0.5f;
constexpr float kHighNits = 25000;

struct Axes {
    ImVec2 min;
    ImVec2 max;

    static float share(float nits) {
        return std::log(std::max(nits, 1e-6f) / kLowNits) / std::log(kHighNits / kLowNits);
    }
    static float nitsAt(float share) { return kLowNits * std::pow(kHighNits / kLowNits, share); }
    float x(float nits) const { return min.x + (max.x - min.x) * share(nits); }
    float y(float nits) const { return max.y + (min.y - max.y) * share(nits); }
};

void drawGrid(ImDrawList& draw, const Axes& axes) {
    for (const auto& [nits, label] : {std::pair{1.0f, "1"},
                                      {10.0f, "10"},
                                      {100.0f, "100"},
                                      {1000.0f, "1k"},
                                      {10000.0f, "10k"}}) {
        const float x = std::round(axes.x(nits));
        const float y = std::round(axes.y(nits));
        const ImVec2 size = ImGui::CalcTextSize(label);
        draw.AddLine({x, axes.min.y}, {x, axes.max.y}, kGridColor);
        draw.AddLine({axes.min.x, y}, {axes.max.x, y}, kGridColor);
        draw.AddText({x - size.x / 2, axes.max.y + points(2)}, kQuietColor, label);
        draw.AddText({axes.min.x - size.x - points(5), y - size.y / 2}, kQuietColor, label);
    }
    // Light that passed unchanged would lie on the diagonal.
    draw.AddLine({axes.min.x, axes.max.y}, {axes.max.x, axes.min.y}, withAlpha(kQuietColor, 70));
}

void drawLevels(ImDrawList& draw, const Axes& axes, const PipelineSetup& setup) {
    const auto level = [&](float nits, ImU32 color, const std::string& label, bool above) {
        const float y = std::round(axes.y(nits));
        draw.AddLine({axes.min.x, y}, {axes.max.x, y}, withAlpha(color, 130));
        const ImVec2 size = ImGui::CalcTextSize(label.c_str());
        const ImVec2 at =
            above ? ImVec2(axes.min.x + points(4), std::max(y - size.y - 1, axes.min.y - points(5)))
                  : ImVec2(axes.max.x - size.x - points(3), y + points(2));
        draw.AddText(at, color, label.c_str());
    };
    level(setup.displayPeakNits, kCautionColor, fmt::format("peak {:.0f}", setup.displayPeakNits),
          true);
    level(setup.paperWhiteNits, kTextColor, fmt::format("paper white {:.0f}", setup.paperWhiteNits),
          false);
}

PipelineSetup withMapper(PipelineSetup setup, ToneMapper mapper) {
    setup.options.toneMapper = mapper;
    return setup;
}

// The axis is in side A's scene nits. Light that is relative to paper white has other nits on B.
float nitsOfBPerNitOfA(const PipelineSetup& a, const PipelineSetup& b) {
    const bool isRelative = !a.options.source.nitsOfOne && !b.options.source.nitsOfOne;
    return isRelative ? b.paperWhiteNits / a.paperWhiteNits : 1;
}

void drawCurve(ImDrawList& draw, const Axes& axes, const PipelineSetup& setup, ImU32 color,
               float width, float inputScale = 1) {
    constexpr int kSteps = 128;
    const GreyResponse displayNitsOf(setup);
    draw.PushClipRect(axes.min, axes.max, true);
    for (int i = 0; i <= kSteps; ++i) {
        const float nits = Axes::nitsAt(static_cast<float>(i) / kSteps);
        draw.PathLineTo({axes.x(nits), axes.y(displayNitsOf(nits * inputScale))});
    }
    draw.PathStroke(color, 0, points(width));
    draw.PopClipRect();
}

ToneMapper nearestCurve(const Axes& axes, const PipelineSetup& setup, float nits) {
    const auto distance = [&](ToneMapper mapper) {
        return std::abs(axes.y(GreyResponse(withMapper(setup, mapper))(nits)) -
                        ImGui::GetMousePos().y);
    };
    ToneMapper nearest = setup.options.toneMapper;
    for (const ToneMapperInfo& mapper : kToneMappers) {
        if (distance(mapper.id) < distance(nearest)) nearest = mapper.id;
    }
    return nearest;
}

void explainPoint(ImDrawList& draw, const Axes& axes, const Frame& frame, bool showsAll) {
    PipelineSetup setup = frame.a.setup;
    const float share = (ImGui::GetMousePos().x - axes.min.x) / (axes.max.x - axes.min.x);
    const float in = Axes::nitsAt(std::clamp(share, 0.0f, 1.0f));
    if (showsAll && ImGui::IsMousePosValid()) {
        setup = withMapper(setup, nearestCurve(axes, setup, in));
        drawCurve(draw, axes, setup, kTextColor, 1.5f);
    }
    const float out = GreyResponse(setup)(in);
    draw.AddCircleFilled({axes.x(in), axes.y(std::max(out, kLowNits))}, points(4), kTextColor);

    const Tooltip tooltip;
    const auto reading = [&](const char* side, const PipelineSetup& of, ImU32 color) {
        const float given = in * nitsOfBPerNitOfA(setup, of);
        const float shown = GreyResponse(of)(given);
        paragraph(fmt::format("{}{}: {:.{}f} nits in, {:.{}f} nits out", side,
                              infoOf(of.options.toneMapper).title, given, given < 100 ? 1 : 0,
                              shown, shown < 100 ? 1 : 0),
                  color, Font::strong);
    };
    reading(frame.b ? "A, " : "", setup, kTextColor);
    if (frame.b) reading("B, ", frame.b->setup, kSideBColor);
    paragraph(
        "What the grade and the tone mapper make of a grey. Where the curve leaves the "
        "diagonal, the display-referred light differs from the scene-referred light.");
}

}  // namespace

void tonePlot(const Frame& frame, bool showsAll) {
    const PipelineSetup& setup = frame.a.setup;
    const float height = points(124);
    const FontScope font(Font::small);
    const ImVec2 min = ImGui::GetCursorScreenPos();
    const ImVec2 max(min.x + ImGui::GetContentRegionAvail().x, min.y + height);
    ImGui::Dummy({max.x - min.x, height});
    const Axes axes{{min.x + points(32), min.y + points(7)},
                    {max.x - points(7), max.y - points(20)}};

    ImDrawList& draw = *ImGui::GetWindowDrawList();
    draw.AddRectFilled(min, max, kWellColor, ImGui::GetStyle().ChildRounding);
    drawGrid(draw, axes);
    drawLevels(draw, axes, setup);
    const char* caption = "scene nits across, display nits up";
    const ImVec2 size = ImGui::CalcTextSize(caption);
    draw.AddText({axes.max.x - size.x - points(3), axes.max.y - size.y - points(7)}, kQuietColor,
                 caption);
    if (showsAll) {
        for (const ToneMapperInfo& mapper : kToneMappers)
            drawCurve(draw, axes, withMapper(setup, mapper.id), withAlpha(kQuietColor, 120), 1);
    }
    if (frame.b) {
        // It is the wider, so that both show where they are the same.
        drawCurve(draw, axes, frame.b->setup, kSideBColor, 4,
                  nitsOfBPerNitOfA(setup, frame.b->setup));
        const ImVec2 key(axes.min.x + points(6), axes.max.y - size.y - points(26));
        draw.AddText(key, kAccentColor, "A");
        draw.AddText({key.x + points(14), key.y}, kSideBColor, "B");
    }
    drawCurve(draw, axes, setup, kAccentColor, 2);
    if (isPointedAt()) explainPoint(draw, axes, frame, showsAll);
}

}  // namespace hdrlab::ui
