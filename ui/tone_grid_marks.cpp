#include "ui/tone_grid_marks.hpp"

#include "ui/widgets/widgets.hpp"

namespace hdrlab::ui {

void toneGridMarks(const Model& model) {
    const std::optional<ToneGrid> grid = toneGridOf(model.frame.a, model.frame.viewport);
    if (!grid) return;
    const ImGuiIO& io = ImGui::GetIO();
    const float scale = io.DisplayFramebufferScale.x;
    const auto outline = [&](ToneMapper mapper, ImU32 color) {
        const glm::vec2 min = glm::vec2(grid->cornerOf(mapper)) / scale - points(1);
        const glm::vec2 max =
            glm::vec2(grid->cornerOf(mapper) + grid->cellSize()) / scale + points(1);
        ImGui::GetBackgroundDrawList()->AddRect({min.x, min.y}, {max.x, max.y}, color, points(2), 0,
                                                points(2));
    };
    if (form().isCompact()) {
        // The grid's own captions are a share of the picture's size, which is too small here.
        const FontScope font(Font::small);
        for (const ToneMapperInfo& mapper : kToneMappers) {
            const glm::vec2 min = inUnits(grid->cornerOf(mapper.id));
            const glm::vec2 max = min + inUnits(grid->cellSize());
            const ImVec2 corner(min.x, max.y - ImGui::GetTextLineHeight());
            const ImVec4 clip(corner.x, corner.y, max.x, max.y);
            ImDrawList& draw = *ImGui::GetBackgroundDrawList();
            draw.AddRectFilled(corner, {max.x, max.y}, kWellColor);
            draw.AddText(nullptr, 0, corner, kTextColor, std::string(mapper.title).c_str(), nullptr,
                         0, &clip);
        }
    }
    outline(model.setup().options.toneMapper, kAccentColor);
    if (io.WantCaptureMouse || !ImGui::IsMousePosValid() || ImGui::IsAnyMouseDown()) return;

    const glm::ivec2 pointer = glm::vec2(io.MousePos.x, io.MousePos.y) * scale;
    const std::optional<ToneMapper> pointedAt = grid->mapperAt(pointer);
    if (!pointedAt) return;
    outline(*pointedAt, kTextColor);
    ImGui::SetMouseCursor(ImGuiMouseCursor_Hand);
    if (model.frame.viewport.left() == 0) return;
    const Tooltip tooltip(static_cast<float>(model.frame.viewport.left()) / scale);
    paragraph(infoOf(*pointedAt).title, kTextColor, Font::strong);
    paragraph(infoOf(*pointedAt).help);
}

}  // namespace hdrlab::ui
