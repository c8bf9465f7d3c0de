// The panel's fonts, taken from the system.
#pragma once

#include "ui/widgets/rare_letters.hpp"

namespace hdrlab::ui {

enum class Font { body, strong, small, title, code, large, huge };

// Makes the fonts for `scale` pixels per point. Call it between frames, after applyTheme().
// `letters` must outlive ImGui's context.
void makeFonts(float scale, float pixelsPerUnit, RareLetters& letters);

// Call it for any text of the user's that is drawn. Its letters are there from the next frame.
void needLetters(std::string_view text);

class FontScope {
public:
    explicit FontScope(Font font);
    FontScope(const FontScope&) = delete;
    FontScope& operator=(const FontScope&) = delete;
    ~FontScope();
};

}  // namespace hdrlab::ui
