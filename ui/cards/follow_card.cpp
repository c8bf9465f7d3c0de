#include "ui/cards/follow_card.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "renderer/settings/debug_overrides.hpp"
#include "renderer/support/shaders.hpp"
#include "ui/widgets/setting_row.hpp"
#include "ui/widgets/widgets.hpp"

namespace hdrlab::ui {
namespace {

bool Inspection::*bypassOf(Stage stage) {
    switch (stage) {
    case Stage::grade: return &Settings::skipGrade;
    case Stage::gamut: return &Settings::skipGamut;
    case Stage::toneMap: return &Settings::skipToneMap;
    case Stage::nits: return &Settings::skipNits;
    case Stage::signal: return &Settings::skipEncoding;
    default: return nullptr;
    }
}

PixelTrace traceOf(const Model& model, const Readings::Pixel& pixel) {
    return tracePixel(pixel.source, sideAt(model.frame, pixel.position.x).setup);
}

// Three numbers in columns, with a note after them. Compact ones leave room for a title before
// them.
void values(glm::vec3 rgb, bool whole, std::string_view note, bool isCompact,
            ImU32 color = kTextColor) {
    for (int c = 0; c < 3; ++c) {
        if (c > 0) ImGui::SameLine();
        ImGui::SetCursorPosX(points(static_cast<float>(isCompact ? 108 + 43 * c : 36 + 58 * c)));
        textLine(whole ? fmt::format("{:.0f}", rgb[c]) : shortNumber(rgb[c]), color,
                 isCompact ? Font::small : Font::body);
    }
    ImGui::SameLine(points(isCompact ? 238 : 212));
    textLine(note, kQuietColor, Font::small);
}

// A ring, so that the pixel itself stays as the pipeline left it.
void markPixel(glm::ivec2 pixel) {
    const float scale = ImGui::GetIO().DisplayFramebufferScale.x;
    const ImVec2 centre((static_cast<float>(pixel.x) + 0.5f) / scale,
                        (static_cast<float>(pixel.y) + 0.5f) / scale);
    ImDrawList& draw = *ImGui::GetBackgroundDrawList();
    draw.AddCircle(centre, points(9), kWellColor, 0, points(5));
    draw.AddCircle(centre, points(9), kTextColor, 0, points(2));
}

// What makes the backbuffer differ from the stages above it, if anything does.
std::string_view paintOver(const Frame& frame, const Readings::Pixel& pixel) {
    const Side& side = sideAt(frame, pixel.position.x);
    if (pixel.isUnderUi) return "the UI over it";
    if (frame.b && frame.a.settings.split == Split::difference) return "the heat map";
    if (overlayOf(frame) != Overlay::off) return "the overlay";
    if (side.settings.mistake != Mistake::none) return "the mistake";
    if (leavesStagesOut(side.settings)) return "a stage left out";
    return side.settings.hud ? "the HUD" : "";
}

void stageSwitches(const Model& model, Stage stage) {
    bool shown = model.settings.showStage == stage;
    if (ImGui::Checkbox("Show it full-frame", &shown))
        model.edit({{&Settings::showStage, shown ? stage : Stage::all}});
    explain(
        "Leave out the stages after this one. Light is shown in false colour, and a signal as if "
        "it were sRGB.");
    if (const auto bypass = bypassOf(stage)) {
        ImGui::SameLine(0, points(16));
        bool isBypassed = model.settings.*bypass;
        if (ImGui::Checkbox("Bypass it", &isBypassed)) model.edit({{bypass, isBypassed}});
    }
}

}  // namespace

void FollowCard::stageRow(const Model& model, Stage stage, std::string_view title,
                          glm::vec3 swatchColor, bool isCompact) {
    const FontScope font(isCompact ? Font::small : Font::strong);
    swatch(swatchColor, ImGui::GetTextLineHeight());
    ImGui::SameLine(points(isCompact ? 30 : 36));
    const auto bypass = bypassOf(stage);
    const std::string_view state = bypass != nullptr && model.settings.*bypass
                                       ? " (bypassed)"
                                       : (model.settings.showStage == stage ? " (shown)" : "");
    ImGui::PushStyleColor(ImGuiCol_Text, state.empty() ? kTextColor : kCautionColor);
    if (ImGui::Selectable(
            fmt::format("{}{}###{}", title, isCompact ? "" : state, static_cast<int>(stage))
                .c_str(),
            opened_ == stage)) {
        opened_ = opened_ == stage ? std::nullopt : std::optional(stage);
    }
    ImGui::PopStyleColor();
    noteControl(model, title);
    if (!isCompact) return;
    explain("Click a stage for its formula and its source.");
    ImGui::SameLine();
}

std::string FollowCard::titleOf(const Model& model) {
    const std::optional<Readings::Pixel>& pixel = model.readings.followed;
    if (!pixel) return "Pixel";
    const Side& side = sideAt(model.frame, pixel->position.x);
    const glm::ivec2 place = imagePixelAt(model.frame, pixel->position);
    const char* whose = !model.frame.b ? "" : &side == &model.frame.a ? " of A" : " of B";
    return fmt::format("Pixel {}, {}{}", place.x, place.y, whose);
}

void FollowCard::draw(const Model& model, bool isCompact) {
    const std::optional<Readings::Pixel>& pixel = model.readings.followed;
    if (!pixel) return;
    markPixel(pixel->position);
    paragraph(isCompact ? "In the first four rows, 1 is paper white."
                        : "Click a stage for its formula and its source.",
              kQuietColor, Font::small);
    if (model.picture() != nullptr && !isCompact)
        paragraph("Source is the image as the GPU has it, in half floats.", kQuietColor,
                  Font::small);

    const ImVec2 spacing = ImGui::GetStyle().ItemSpacing;
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, {spacing.x, isCompact ? points(2) : spacing.y});
    const PixelTrace trace = traceOf(model, *pixel);
    for (const TraceStep& step : trace.steps) {
        stageRow(model, step.stage, step.title, step.swatch, isCompact);
        if (isCompact) {
            values(step.rgb, false,
                   fmt::format("{}{}", step.space, step.stage == Stage::nits ? " nits" : ""), true);
            continue;
        }
        ImGui::SameLine(points(212));
        paragraph(step.space, kQuietColor, Font::small);
        values(step.rgb, false, step.unit, false);
    }
    stageRow(model, Stage::signal, "Signal", trace.steps.back().swatch, isCompact);
    values(trace.scrgb, false, "scRGB", isCompact);
    values(trace.pqCode, true, isCompact ? "10-bit PQ" : "10-bit PQ code", isCompact);
    ImGui::PopStyleVar();
    if (!isCompact) ImGui::Separator();
    const Mode mode = model.setup().mode;
    const std::string_view paint = paintOver(model.frame, *pixel);
    const std::string title = fmt::format("Read from the {} backbuffer{}{}", infoOf(mode).title,
                                          paint.empty() ? "" : ", with ", paint);
    const ImU32 color = paint.empty() ? kGoodColor : kCautionColor;
    paragraph(title, color, Font::small);
    noteControl(model, title);
    values(pixel->backbuffer, mode != Mode::scrgb, infoOf(mode).format, isCompact, color);
    explain(
        fmt::format("What the GPU really stored. Dither can round it to the next code.{}",
                    pixel->isForCompositor
                        ? " It has the scale or the transfer function that the compositor needs."
                        : ""));
}

void FollowCard::drawDetail(const Model& model, float right) {
    if (!opened_ || !model.readings.followed) return;
    const PixelTrace trace = traceOf(model, *model.readings.followed);
    const auto found = std::ranges::find(trace.steps, *opened_, &TraceStep::stage);
    const TraceStep step =
        found != trace.steps.end()
            ? *found
            : TraceStep{.title = "Signal",
                        .formula =
                            "scRGB is Rec.709 nits / 80. PQ is ((c1 + c2·y) / (1 + c3·y))^m2 with "
                            "y = (nits / 10000)^m1, times 1023 and rounded.",
                        .files = {"color/pq.glsl", "color/dither.glsl"}};

    const ImGuiIO& io = ImGui::GetIO();
    const float left =
        static_cast<float>(model.frame.viewport.left()) / io.DisplayFramebufferScale.x + points(12);
    const float foot = form().isStacked ? io.DisplaySize.y : footOf(model.frame.viewport);
    beginOverlay("stage", {right, foot - points(12)}, {1, 1},
                 std::clamp(right - left, points(300), points(760)));
    if (cardTitle(step.title)) opened_.reset();
    paragraph(step.formula);
    stageSwitches(model, found != trace.steps.end() ? step.stage : Stage::signal);
    ImGui::PushStyleColor(ImGuiCol_ChildBg, kWellColor);
    ImGui::BeginChild("source", {0, std::min(points(240), foot / 3)}, true);
    ImGui::PopStyleColor();
    for (const std::string& file : step.files) paragraph(shaderFile(file), kTextColor, Font::code);
    paragraph(shaderFile("color/pipeline.glsl"), kTextColor, Font::code);
    ImGui::EndChild();
    ImGui::End();
}

}  // namespace hdrlab::ui
