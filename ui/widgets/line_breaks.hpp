// Wrapping text. ImGui's own also breaks after a full stop or a comma, and so inside 0.5 or 10,000.
#pragma once

#include <functional>
#include <string>
#include <string_view>

namespace hdrlab::ui {

// Replaces spaces with line breaks, so that no line is wider than `width`. A number stays with the
// word after it, which is usually its unit. A word that is too wide by itself, such as a path, is
// cut.
std::string withLineBreaks(std::string_view text, float width,
                           const std::function<float(std::string_view)>& widthOf);

}  // namespace hdrlab::ui
