// What the scopes and the lessons' charts are drawn on.
#pragma once

#include "ui/widgets/widgets.hpp"

namespace hdrlab::ui {

struct PlotRoom {
    float height;
    bool isLarge = false;  // It takes all that height, with lettering for the back of a room.
};

// A dark well, with margins for the axes' labels. Positions run from 0 to 1, rightward and upward.
struct Plot {
    // A small one is at most `usualHeight` tall. That and the margins are in points.
    Plot(PlotRoom room, float usualHeight, float leftMargin, float bottomMargin);

    ImVec2 at(glm::vec2 p) const {
        return {min.x + (max.x - min.x) * p.x, max.y + (min.y - max.y) * p.y};
    }

    // `anchor` is the point of the text, from its top left, that goes at `position`.
    void text(const std::string& label, ImVec2 position, glm::vec2 anchor,
              ImU32 color = kQuietColor) const;

    const FontScope font;
    ImDrawList& draw = *ImGui::GetWindowDrawList();
    float lineWidth;
    ImVec2 min;
    ImVec2 max;
};

}  // namespace hdrlab::ui
