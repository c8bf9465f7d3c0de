// The panel's colours and spacing.
#pragma once

#include <imgui.h>

#include "ui/form.hpp"

namespace hdrlab::ui {

// sRGB.
inline constexpr ImU32 kTextColor = IM_COL32(236, 238, 242, 255);
inline constexpr ImU32 kQuietColor = IM_COL32(156, 163, 176, 255);
inline constexpr ImU32 kAccentColor = IM_COL32(96, 176, 255, 255);
inline constexpr ImU32 kGoodColor = IM_COL32(108, 214, 144, 255);
inline constexpr ImU32 kCautionColor = IM_COL32(255, 190, 84, 255);
inline constexpr ImU32 kErrorColor = IM_COL32(255, 122, 112, 255);
inline constexpr ImU32 kSideBColor = IM_COL32(240, 130, 200, 255);
inline constexpr ImU32 kWellColor = IM_COL32(8, 9, 12, 255);
inline constexpr ImU32 kGridColor = IM_COL32(255, 255, 255, 22);

constexpr ImU32 withAlpha(ImU32 color, ImU32 alpha) {
    return (color & ~IM_COL32_A_MASK) | (alpha << IM_COL32_A_SHIFT);
}

// `scale` is ImGui's units per point.
void applyTheme(float scale, Form newForm);
Form form();

// A length in points, as ImGui's units.
float points(float length);

}  // namespace hdrlab::ui
