#include "ui/panel/compare_section.hpp"

#include <algorithm>
#include <filesystem>

#include <fmt/core.h>

#include "renderer/image/false_color.hpp"
#include "ui/widgets/legend.hpp"
#include "ui/widgets/setting_row.hpp"
#include "ui/widgets/widgets.hpp"

namespace hdrlab::ui {
namespace {

void startWipe(Settings& settings, std::string versus) {
    if (settings.split == Split::off) settings.split = Split::wipe;
    settings.versus = std::move(versus);
    settings.versusImage.clear();
}

constexpr const char* kSdrSide = "mode=sdr8";

void putHdrBesideSdr(const Model& model) {
    if (!infoOf(model.choice.mode).hdr) model.settings.mode = Mode::pq;
    // The two differ most in the sun and its glitter, so the line starts through them.
    constexpr float kSunAcross = 0.561f;
    if (model.setup().kind == SourceKind::scene && model.settings.wipe == Settings{}.wipe)
        model.settings.wipe = kSunAcross;
    startWipe(model.settings, kSdrSide);
}

// The present grade and tone mapping, as changes that will keep B as it is when A moves on.
std::string heldSettings(const Model& model) {
    std::string changes = fmt::format("mode={}", infoOf(model.choice.mode).name);
    for (const Setting& row : model.library.table) {
        if (row.section != Section::main && row.section != Section::tone) continue;
        changes += fmt::format(" {}={}", row.name, row.text(model.settings));
    }
    return changes;
}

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
    if (side.setup.mode != other.setup.mode) parts.emplace_back(infoOf(side.setup.mode).title);
    for (const Setting& row : model.library.table) {
        const std::string text = row.text(side.settings);
        if (row.name == "mode" || text == row.text(other.settings)) continue;
        parts.push_back(
            fmt::format("{} {}", row.name,
                        text.empty() ? "none" : std::filesystem::path(text).filename().string()));
    }
    if (parts.empty()) return "the same settings";
    return parts.size() == 1
               ? parts[0]
               : fmt::format("{}, {}{}", parts[0], parts[1], parts.size() > 2 ? ", …" : "");
}

void tag(const std::string& text, ImVec2 position, float anchor) {
    needLetters(text);
    const ImVec2 size = ImGui::CalcTextSize(text.c_str());
    const ImVec2 pad(points(8), points(4));
    const ImVec2 min(position.x - anchor * (size.x + 2 * pad.x), position.y);
    ImDrawList& draw = *ImGui::GetBackgroundDrawList();
    draw.AddRectFilled(min, {min.x + size.x + 2 * pad.x, min.y + size.y + 2 * pad.y},
                       ImGui::GetColorU32(ImGuiCol_WindowBg), points(4));
    draw.AddText({min.x + pad.x, min.y + pad.y}, kTextColor, text.c_str());
}

void wipeHandle(const Model& model, const Side& b) {
    const ImGuiIO& io = ImGui::GetIO();
    const float scale = io.DisplayFramebufferScale.x;
    const Viewport& viewport = model.frame.viewport;
    const float x = wipePixels(model.settings, viewport) / scale;
    const float middle = io.DisplaySize.y / 2;
    const float reach = points(12);

    ImGui::SetNextWindowPos({x - reach, 0});
    ImGui::SetNextWindowSize({2 * reach, io.DisplaySize.y});
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, {0, 0});
    ImGui::PushStyleVar(ImGuiStyleVar_WindowMinSize, {1, 1});
    ImGui::Begin("wipe", nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove |
                     ImGuiWindowFlags_NoBackground | ImGuiWindowFlags_NoNav |
                     ImGuiWindowFlags_NoBringToFrontOnFocus | ImGuiWindowFlags_NoFocusOnAppearing);
    ImGui::PopStyleVar(2);
    ImGui::InvisibleButton("handle", {2 * reach, io.DisplaySize.y});
    if (ImGui::IsItemHovered() || ImGui::IsItemActive())
        ImGui::SetMouseCursor(ImGuiMouseCursor_ResizeEW);
    if (ImGui::IsItemActive() && ImGui::IsMousePosValid()) {
        const auto left = static_cast<float>(viewport.left());
        model.settings.wipe = std::clamp(
            (io.MousePos.x * scale - left) / static_cast<float>(viewport.freeWidth()), 0.0f, 1.0f);
    }
    ImGui::End();

    ImDrawList& draw = *ImGui::GetBackgroundDrawList();
    draw.AddRectFilled({x - points(1), 0}, {x + points(1), io.DisplaySize.y}, kTextColor);
    draw.AddCircleFilled({x, middle}, reach, kTextColor);
    for (const float way : {-1.0f, 1.0f}) {
        draw.AddTriangleFilled({x + way * points(9), middle},
                               {x + way * points(2), middle + way * points(5)},
                               {x + way * points(2), middle - way * points(5)}, kWellColor);
    }
    const float y = io.DisplaySize.y - points(36);
    tag("A: " + captionOf(model, model.frame.a, b), {x - points(8), y}, 1);
    tag("B: " + captionOf(model, b, model.frame.a), {x + points(8), y}, 0);
}

}  // namespace

void hdrBesideSdrButton(const Model& model, float width) {
    Settings& settings = model.settings;
    const bool isOn = settings.split == Split::wipe && settings.versus == kSdrSide &&
                      settings.versusImage.empty() && infoOf(model.choice.mode).hdr;
    if (segment("HDR beside SDR", isOn, width)) {
        settings.split = isOn ? Split::off : Split::wipe;
        if (!isOn) putHdrBesideSdr(model);
    }
    noteControl(model, "hdr-beside-sdr");
    explain("Split the picture: HDR on the left, and 8-bit SDR on the right. Drag the line.");
}

void compareSection(const Model& model) {
    Settings& settings = model.settings;
    heading("Put A beside B");
    const float width = segmentWidth(ImGui::GetContentRegionAvail().x, 3);
    if (segment("scRGB | PQ", false, width)) {
        settings.mode = Mode::scrgb;
        startWipe(settings, "mode=pq");
    }
    noteControl(model, "scrgb-against-pq");
    explain(
        "The two HDR signals side by side. They should look the same; the difference view shows "
        "what 10 bits cost.");
    ImGui::SameLine(0, points(2));
    if (segment("HDR | SDR", false, width)) putHdrBesideSdr(model);
    noteControl(model, "hdr-against-sdr");
    explain("The same picture in HDR and in 8-bit SDR, at the same paper white.");
    ImGui::SameLine(0, points(2));
    if (segment("Hold as B", false, width)) startWipe(settings, heldSettings(model));
    explain("Keep the present grade and tone mapping as B. Then change anything, and compare.");

    const Settings before = settings;
    settingRows(model, Section::compare);
    const bool namedB =
        (settings.versus != before.versus && !settings.versus.empty()) ||
        (settings.versusImage != before.versusImage && !settings.versusImage.empty());
    if (namedB && settings.split == Split::off) settings.split = Split::wipe;
}

void splitMarks(const Model& model) {
    if (!model.frame.b) return;
    if (model.settings.split == Split::wipe) return wipeHandle(model, *model.frame.b);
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
