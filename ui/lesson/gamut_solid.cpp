#include "ui/lesson/gamut_solid.hpp"

#include <algorithm>

#include <fmt/core.h>
#include <glm/common.hpp>
#include <glm/ext/matrix_transform.hpp>

#include "renderer/inspect/chromaticity.hpp"
#include "ui/widgets/widgets.hpp"

namespace hdrlab::ui {
namespace {

constexpr int kCells = 12;  // Along each side of a face.

struct Corner {
    glm::vec3 position;  // On screen, with z toward the viewer.
    glm::vec3 srgb;
};
using Cell = std::array<Corner, 4>;

class Solid {
public:
    Solid(const PipelineSetup& setup, glm::vec2 degrees, glm::vec2 centre, float size)
        : primaries_(primariesOf(setup.options.gamut)), peakNits_(setup.displayPeakNits) {
        // Its axes are x, y and luminance as a share of white's.
        glm::mat4 m = glm::scale(glm::translate(glm::mat4(1), {centre, 0}), {size, -size, size});
        m = glm::rotate(m, glm::radians(degrees.y - 90), {1, 0, 0});
        m = glm::rotate(m, glm::radians(degrees.x), {0, 0, 1});
        screenFromSolid_ = glm::translate(glm::scale(m, {1, 1, 0.8f}), {-0.35f, -0.38f, -0.42f});
    }

    void drawFloor() const;
    void drawFaces() const;
    void drawLabels() const;

private:
    glm::vec3 project(Chromaticity color, float height) const {
        return screenFromSolid_ * glm::vec4(color.x, color.y, height, 1);
    }
    // `rgb` is in the gamut's own primaries, with 1 as its largest channel.
    Corner cornerOf(glm::vec3 rgb, float level) const;
    std::vector<Cell> cells() const;

    Primaries primaries_;
    glm::mat3 rec2020FromRgb_ = conversion(kRec2020, primaries_);
    glm::vec3 weights_ = luminanceWeights(primaries_);
    float peakNits_;
    glm::mat4 screenFromSolid_{1};
    ImDrawList& draw_ = *ImGui::GetWindowDrawList();
};

Corner Solid::cornerOf(glm::vec3 rgb, float level) const {
    const Chromaticity color =
        chromaticityOf(rec2020FromRgb_ * rgb * 100.0f).value_or(primaries_.white);
    return {project(color, level * glm::dot(weights_, rgb)), glsl::srgbFromLinear(rgb * level)};
}

// The RGB cube's surface: a roof from white out to each edge of the triangle, and a wall below it.
std::vector<Cell> Solid::cells() const {
    std::vector<Cell> all;
    const auto addFace = [&](const auto& cornerAt) {
        const auto at = [&](int u, int v) {
            // Even steps of the signal look more even than those of light.
            const glm::vec2 share = glm::vec2(u, v) / float{kCells};
            return cornerAt(share.x * share.x, share.y * share.y);
        };
        for (int u = 0; u < kCells; ++u) {
            for (int v = 0; v < kCells; ++v)
                all.push_back({at(u, v), at(u + 1, v), at(u + 1, v + 1), at(u, v + 1)});
        }
    };
    const glm::mat3 axes(1);
    for (int full = 0; full < 3; ++full) {
        const glm::vec3 second = axes[(full + 1) % 3];
        const glm::vec3 third = axes[(full + 2) % 3];
        addFace([&](float u, float v) { return cornerOf(axes[full] + u * second + v * third, 1); });
        for (const glm::vec3 other : {second, third})
            addFace([&](float u, float v) { return cornerOf(axes[full] + u * other, v); });
    }
    return all;
}

void Solid::drawFloor() const {
    for (const Chromaticity color : spectralLocus()) {
        const glm::vec3 point = project(color, 0);
        draw_.PathLineTo({point.x, point.y});
    }
    draw_.PathStroke(kQuietColor, ImDrawFlags_Closed, points(2));
}

void Solid::drawFaces() const {
    // There is no depth buffer, so the furthest cell is drawn first.
    std::vector<Cell> all = cells();
    std::ranges::sort(all, {},
                      [](const Cell& cell) { return cell[0].position.z + cell[2].position.z; });
    for (const Cell& cell : all) {
        draw_.PrimReserve(6, 6);
        for (const size_t index : {0U, 1U, 2U, 0U, 2U, 3U}) {
            const Corner& corner = cell[index];
            draw_.PrimVtx({corner.position.x, corner.position.y}, ImGui::GetFontTexUvWhitePixel(),
                          colorOf(corner.srgb));
        }
        for (const size_t index : {1U, 2U, 3U})
            draw_.PathLineTo({cell[index].position.x, cell[index].position.y});
        draw_.PathStroke(IM_COL32(0, 0, 0, 50), 0, 1);
    }
}

void Solid::drawLabels() const {
    const FontScope font(form().isCompact() ? Font::body : Font::large);
    const float middle = project(primaries_.white, 0).x;
    for (const auto& [name, rgb] : {std::pair{"White", glm::vec3(1)},
                                    {"Red", {1, 0, 0}},
                                    {"Green", {0, 1, 0}},
                                    {"Blue", {0, 0, 1}}}) {
        const glm::vec3 tip = cornerOf(rgb, 1).position;
        const std::string label =
            fmt::format("{}: {:.0f} nits", name, peakNits_ * glm::dot(weights_, rgb));
        const ImVec2 size = ImGui::CalcTextSize(label.c_str());
        ImVec2 corner(tip.x < middle - 1 ? tip.x - size.x - points(14) : tip.x + points(14),
                      tip.y - size.y - (form().isStacked ? points(6) : 0));
        if (form().isStacked)
            corner.x =
                std::clamp(corner.x, points(16),
                           std::max(ImGui::GetWindowWidth() - size.x - points(16), points(16)));
        draw_.AddRectFilled({corner.x - points(4), corner.y},
                            {corner.x + size.x + points(4), corner.y + size.y}, kWellColor,
                            points(4));
        draw_.AddText(corner, kTextColor, label.c_str());
        draw_.AddCircle({tip.x, tip.y}, points(5), kTextColor, 0, points(2));
    }
}

}  // namespace

void gamutSolid(const PipelineSetup& setup, glm::vec2& degrees) {
    const ImVec2 room = ImGui::GetContentRegionAvail();
    ImGui::InvisibleButton("solid", {std::max(room.x, 1.0f), std::max(room.y, 1.0f)});
    if (ImGui::IsItemHovered()) ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
    if (ImGui::IsItemActive()) {
        const ImVec2 moved = ImGui::GetIO().MouseDelta;
        degrees += glm::vec2(moved.x, moved.y) * 0.4f / points(1);
        degrees.y = std::clamp(degrees.y, 0.0f, 90.0f);
    }
    const ImVec2 min = ImGui::GetItemRectMin();
    ImGui::GetWindowDrawList()->AddRectFilled(min, ImGui::GetItemRectMax(), kWellColor,
                                              ImGui::GetStyle().ChildRounding);
    const Solid solid(setup, degrees, {min.x + room.x / 2, min.y + room.y / 2},
                      std::min(room.x * 0.8f, room.y * 0.98f));
    solid.drawFloor();
    solid.drawFaces();
    solid.drawLabels();
}

}  // namespace hdrlab::ui
