#include "ui/cards/follow_card.hpp"

#include <algorithm>

#include <fmt/core.h>

#include "renderer/support/shaders.hpp"
#include "ui/widgets/setting_row.hpp"
#include "ui/widgets/widgets.hpp"

namespace hdrlab::ui {
namespace {

bool Settings::*bypassOf(Stage stage) {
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

// Three numbers in columns, with a note after them.
void values(glm::vec3 rgb, bool whole, std::string_view note, ImU32 color = kTextColor) {
    for (int c = 0; c < 3; ++c) {
        if (c > 0) ImGui::SameLine();
        ImGui::SetCursorPosX(points(static_cast<float>(36 + 58 * c)));
        paragraph(whole ? fmt::format("{:.0f}", rgb[c]) : shortNumber(rgb[c]), color);
    }
    ImGui::SameLine(points(212));
    paragraph(note, kQuietColor, Font::small);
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
std::string_view paintOver(const Frame& frame, const Side& side) {
    if (frame.b && frame.a.settings.split == Split::difference) return "the heat map";
    if (overlayOf(frame) != Overlay::off) return "the overlay";
    return side.settings.mistake != Mistake::none ? "the mistake" : "";
}

void stageSwitches(Settings& settings, Stage stage) {
    bool shown = settings.showStage == stage;
    if (ImGui::Checkbox("Show it full-frame", &shown))
        settings.showStage = shown ? stage : Stage::all;
    explain(
        "Leave out the stages after this one. Light is shown in false colour, and a signal as if "
        "it were sRGB.");
    if (bool Settings::*const bypass = bypassOf(stage)) {
        ImGui::SameLine(0, points(16));
        ImGui::Checkbox("Bypass it", &(settings.*bypass));
    }
}

}  // namespace

bool FollowCard::stageRow(const Model& model, Stage stage, std::string_view title,
                          glm::vec3 swatchColor) {
    swatch(swatchColor, ImGui::GetTextLineHeight());
    ImGui::SameLine(points(36));
    bool Settings::*const bypass = bypassOf(stage);
    const char* state = bypass != nullptr && model.settings.*bypass
                            ? " (bypassed)"
                            : (model.settings.showStage == stage ? " (shown)" : "");
    const FontScope font(Font::strong);
    if (ImGui::Selectable(fmt::format("{}{}###{}", title, state, static_cast<int>(stage)).c_str(),
                          opened_ == stage)) {
        opened_ = opened_ == stage ? std::nullopt : std::optional(stage);
    }
    noteControl(model, title);
    return opened_ == stage;
}

std::string FollowCard::titleOf(const Model& model) {
    const std::optional<Readings::Pixel>& pixel = model.readings.followed;
    if (!pixel) return "Pixel";
    const Side& side = sideAt(model.frame, pixel->position.x);
    const glm::ivec2 place = imagePixelAt(model.frame, pixel->position);
    const char* whose = !model.frame.b ? "" : &side == &model.frame.a ? " of A" : " of B";
    return fmt::format("Pixel {}, {}{}", place.x, place.y, whose);
}

void FollowCard::close(const Model& model) {
    // Nothing must stay bypassed with no sign of it.
    for (const Setting& row : model.library.table) {
        if (row.section == Section::learn && row.name != "mistake") row.reset(model.settings);
    }
    opened_.reset();
}

void FollowCard::draw(const Model& model) {
    const std::optional<Readings::Pixel>& pixel = model.readings.followed;
    if (!pixel) return;
    markPixel(pixel->position);
    paragraph("Click a stage for its formula and its source.", kQuietColor, Font::small);
    if (model.picture() != nullptr)
        paragraph("Source is the image as the GPU has it, in half floats.", kQuietColor,
                  Font::small);

    const PixelTrace trace = traceOf(model, *pixel);
    for (const TraceStep& step : trace.steps) {
        stageRow(model, step.stage, step.title, step.swatch);
        ImGui::SameLine(points(212));
        paragraph(step.space, kQuietColor, Font::small);
        values(step.rgb, false, step.unit);
    }
    stageRow(model, Stage::signal, "Signal", trace.steps.back().swatch);
    values(trace.scrgb, false, "scRGB");
    values(trace.pqCode, true, "10-bit PQ code");
    ImGui::Separator();
    const Mode mode = model.setup().mode;
    const std::string_view paint = paintOver(model.frame, sideAt(model.frame, pixel->position.x));
    const std::string title = fmt::format("Read from the {} backbuffer{}{}", infoOf(mode).title,
                                          paint.empty() ? "" : ", with ", paint);
    const ImU32 color = paint.empty() ? kGoodColor : kCautionColor;
    paragraph(title, color, Font::small);
    noteControl(model, title);
    values(pixel->backbuffer, mode != Mode::scrgb, infoOf(mode).format, color);
    explain(fmt::format(
        "What the GPU really stored. Dither can move it by a code, and any UI on this pixel is in "
        "it too.{}",
        pixel->isForCompositor ? " It has the scale or the curve that the compositor needs." : ""));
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
                        .files = {"color/pipeline.glsl", "color/dither.glsl"}};

    const ImGuiIO& io = ImGui::GetIO();
    const float left =
        static_cast<float>(model.frame.viewport.left()) / io.DisplayFramebufferScale.x + points(12);
    beginOverlay("stage", {right, io.DisplaySize.y - points(12)}, {1, 1},
                 std::clamp(right - left, points(300), points(760)));
    if (cardTitle(step.title)) opened_.reset();
    paragraph(step.formula);
    stageSwitches(model.settings, found != trace.steps.end() ? step.stage : Stage::signal);
    ImGui::PushStyleColor(ImGuiCol_ChildBg, kWellColor);
    ImGui::BeginChild("source", {0, std::min(points(240), io.DisplaySize.y / 3)}, true);
    ImGui::PopStyleColor();
    for (const std::string& file : step.files) paragraph(shaderFile(file), kTextColor, Font::code);
    ImGui::EndChild();
    ImGui::End();
}

}  // namespace hdrlab::ui
