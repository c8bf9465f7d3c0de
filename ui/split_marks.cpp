#include "ui/split_marks.hpp"

#include <algorithm>
#include <filesystem>

#include <fmt/core.h>

#include "renderer/course/formulas.hpp"
#include "renderer/image/false_color.hpp"
#include "renderer/settings/mistakes.hpp"
#include "ui/widgets/legend.hpp"
#include "ui/widgets/widgets.hpp"

namespace hdrlab::ui {
namespace {

// What sets one side apart from the other, in a few words.
std::string captionOf(const Model& model, const Side& side, const Side& other) {
    if (side.settings.mistake != other.settings.mistake)
        return side.settings.mistake == Mistake::none ? "correct" : "the mistake";
    if (side.picture != other.picture && !model.settings.versusImage.empty()) {
        if (!side.picture) return "the scene";
        const bool isA = &side == &model.frame.a;
        const std::filesystem::path file = isA ? model.settings.image : model.settings.versusImage;
        // B's file is left as it is, so even a copy of A's may look different.
        const bool isAloneMapped = side.setup.options.toneMapper != ToneMapper::none &&
                                   other.setup.options.toneMapper == ToneMapper::none;
        return file.filename().string() + (isAloneMapped ? ", tone mapped" : "");
    }
    std::vector<std::string> parts;
    for (const Setting& row : settingsTable()) {
        const SettingValue value = row.field.get(side.settings);
        const SettingValue otherValue = row.field.get(other.settings);
        const SettingValue shown = row.effective(value, side.setup);
        if (value == otherValue || shown == row.effective(otherValue, other.setup)) continue;
        // These titles say by themselves what they are.
        const bool needsNoLabel = row.name == "mode" || row.name == "tonemap";
        parts.push_back(needsNoLabel ? row.titleOf(shown)
                                     : fmt::format("{} {}", row.label, row.titleOf(shown)));
    }
    if (parts.empty()) return "the same settings";
    return parts.size() == 1
               ? parts[0]
               : fmt::format("{}, {}{}", parts[0], parts[1], parts.size() > 2 ? ", …" : "");
}

std::string nameOfSide(const Model& model, const Side& side, const Side& other) {
    const bool isA = &side == &model.frame.a;
    const LessonStep* step = model.step();
    if (step == nullptr) return (isA ? "A: " : "B: ") + captionOf(model, side, other);
    if (!step->sides.empty()) return withNumbers(step->sides[isA ? 0 : 1], side);
    if (side.settings.mistake == other.settings.mistake) return captionOf(model, side, other);
    if (side.settings.mistake == Mistake::none) return "Correct";
    return step->cases.empty()
               ? fmt::format("Wrong on purpose: {}", infoOf(side.settings.mistake).title)
               : "The mistake";
}

void wipeHandle(const Model& model, const Side& b) {
    const ImGuiIO& io = ImGui::GetIO();
    const float scale = io.DisplayFramebufferScale.x;
    const Viewport& viewport = model.frame.viewport;
    const float x = wipePixels(model.settings, viewport) / scale;
    // A lesson has its subject in the middle.
    const float middle =
        model.step() != nullptr ? footOf(viewport) - points(66) : footOf(viewport) / 2;
    const float reach = points(12);

    const float grip = form().isTouched ? points(22) : reach;
    ImGui::SetNextWindowPos({x - grip, 0});
    ImGui::SetNextWindowSize({2 * grip, footOf(viewport)});
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {0, 0});
    ImGui::PushStyleVar(ImGuiStyleVar_WindowMinSize, {1, 1});
    ImGui::Begin("wipe", nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove |
                     ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoNav |
                     ImGuiWindowFlags_NoBringToFrontOnFocus | ImGuiWindowFlags_NoFocusOnAppearing);
    ImGui::PopStyleVar(2);
    ImGui::InvisibleButton("handle", {2 * grip, footOf(viewport)});
    if (ImGui::IsItemHovered() || ImGui::IsItemActive())
        ImGui::SetMouseCursor(ImGuiMouseCursor_ResizeEW);
    if (ImGui::IsItemActive() && ImGui::IsMousePosValid()) {
        const auto left = static_cast<float>(viewport.left());
        const float share =
            (io.MousePos.x * scale - left) / static_cast<float>(viewport.freeWidth());
        model.drag({{&Settings::wipe, std::clamp(share, 0.0f, 1.0f)}});
    }
    ImGui::End();

    ImDrawList& draw = *ImGui::GetBackgroundDrawList();
    draw.AddRectFilled({x - points(1), 0}, {x + points(1), footOf(viewport)}, kTextColor);
    draw.AddCircleFilled({x, middle}, reach, kTextColor);
    for (const float way : {-1.0f, 1.0f}) {
        draw.AddTriangleFilled({x + way * points(9), middle},
                               {x + way * points(2), middle + way * points(5)},
                               {x + way * points(2), middle - way * points(5)}, kWellColor);
    }
    const FontScope font(model.step() != nullptr && !form().isCompact() ? Font::large : Font::body);
    const float y = footOf(viewport) - points(12);
    tag(nameOfSide(model, model.frame.a, b), {x - points(8), y}, {1, 1});
    tag(nameOfSide(model, b, model.frame.a), {x + points(8), y}, {0, 1});
}

void flipTag(const Model& model, const Side& b) {
    const ImGuiIO& io = ImGui::GetIO();
    const Viewport& viewport = model.frame.viewport;
    const float middle = static_cast<float>(2 * viewport.left() + viewport.freeWidth()) / 2;
    const std::string name = model.settings.side == SideName::a
                                 ? nameOfSide(model, model.frame.a, b)
                                 : nameOfSide(model, b, model.frame.a);
    tag(name + (form().isTouched ? "" : "   (F flips)"),
        {middle / io.DisplayFramebufferScale.x, footOf(viewport) - points(36)}, {0.5f, 0});
}

}  // namespace

void splitMarks(const Model& model) {
    if (!model.frame.b) return;
    if (model.settings.split == Split::wipe) return wipeHandle(model, *model.frame.b);
    if (model.settings.split == Split::flip) return flipTag(model, *model.frame.b);
    Scale scale{.title = fmt::format("ΔE ITP: {} against {}",
                                     captionOf(model, model.frame.a, *model.frame.b),
                                     captionOf(model, *model.frame.b, model.frame.a)),
                .color = glsl::heatColor};
    for (const float tick : {0.0f, 1.0f, 3.0f, 10.0f, 30.0f, 100.0f}) {
        scale.ticks.emplace_back(glsl::heatPosition(tick), fmt::format("{:g}", tick));
    }
    scaleLegend(model.frame.viewport, scale);
}

}  // namespace hdrlab::ui
